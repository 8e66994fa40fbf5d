"""One chain of lipid shorthand. `mzdepot_internal.read_lipid_chain` does the same in SQL."""

import re
from functools import lru_cache
from typing import NamedTuple

_CHAIN = re.compile(
    r"(?P<prefix>[dt]O-|[OPopia]-|[mdt]|[0-9]{1,2}-O-|)(?P<carbons>[0-9]{1,3}):(?P<bonds>[0-9]{1,2})"
    r"(?:\((?P<positions>[0-9]{1,2}[EZez]?(?:,[0-9]{1,2}[EZez]?)*)\))?"
    r"(?:\(?[nw]-?[0-9]{1,2}\)?)?(?P<suffix>[ep]?)(?P<groups>.*)"
)
_LINKS = {"O-": "O-", "o-": "O-", "e": "O-", "P-": "P-", "p-": "P-", "p": "P-"}
_LINKS |= {"dO-": "dO-", "tO-": "tO-"}
_BASE_OXYGENS = {"m": 1, "d": 2, "t": 3}

_STEREO = re.compile(r"\[[RS]\]")
_COUNTED = re.compile(
    r"[;+](?:O([0-9]?)|([0-9])O)(?![A-Za-z0-9])|;\(OH\)([0-9])|-([0-9]?)OH\([0-9RS,]+\)"
)
_OXO_OR_EPOXY = re.compile(r"(?:\+=O|-O)\([0-9RS,]+\)")
_GROUP = re.compile(r"[(,;](?:[0-9]{1,2}-?)?(OOH|OH|Ke|oxo|Ep|Me|Cp)\)?")
# The carbons, double-bond equivalents and oxygens that a group adds.
_GROUP_EFFECTS = {
    "OH": (0, 0, 1),
    "OOH": (0, 0, 2),
    "Ke": (0, 1, 1),
    "oxo": (0, 1, 1),
    "Ep": (0, 1, 1),
    "Me": (1, 0, 0),
    "Cp": (1, 1, 0),
}


class Chain(NamedTuple):
    """The fields are in the order in which unordered chains are listed."""

    is_acyl: bool
    carbons: int
    double_bonds: int
    """With rings and keto groups, and without the vinyl ether bond that `P-` stands for."""
    oxygens: int
    link: str
    """`O-` for an ether, `P-` for a vinyl ether, `dO-` and `tO-` for a sum over several ethers."""
    plain: str
    """Such as `18:1;O`."""
    detailed: str
    """With branching and double-bond positions, such as `18:1(9Z);O`."""


def write_oxygens(oxygens: int) -> str:
    return "" if not oxygens else ";O" if oxygens == 1 else f";O{oxygens}"


@lru_cache(maxsize=8192)
def read_chain(text: str, is_base: bool) -> Chain | None:
    """None unless all of the text is understood, since what is left over may change the mass.

    `is_base` marks the first chain of a sphingolipid, which has two oxygens unless it states any.
    """
    parts = _CHAIN.fullmatch(text)
    effects = _read_groups(parts["groups"]) if parts else None
    if parts is None or effects is None:
        return None
    prefix = parts["prefix"]
    link = _LINKS.get(prefix) or _LINKS.get(parts["suffix"], "")
    if (prefix in _BASE_OXYGENS and not is_base) or (link and is_base):
        return None
    carbons = int(parts["carbons"]) + effects[0]
    bonds = int(parts["bonds"]) + effects[1]
    oxygens = effects[2] + _BASE_OXYGENS.get(prefix, 0) + prefix.endswith("-O-")
    if prefix == "t" and effects[2] and not parts["groups"].startswith((";O", "+")):
        # In t18:1(6OH) the group places the third oxygen, while t34:0+O has a fourth.
        oxygens -= 1
    if is_base and not oxygens:
        oxygens = 2
    positions = parts["positions"].upper().split(",") if parts["positions"] else []
    if link == "O-" and bonds and positions[:1] == ["1Z"]:
        link, bonds, positions = "P-", bonds - 1, positions[1:]
    if bonds > carbons:
        return None
    branch = prefix if prefix in ("i-", "a-") else ""
    located = f"({','.join(positions)})" if positions else ""
    plain = f"{link}{carbons}:{bonds}{write_oxygens(oxygens)}"
    detailed = f"{link}{branch}{carbons}:{bonds}{located}{write_oxygens(oxygens)}"
    return Chain(not link, carbons, bonds, oxygens, link, plain, detailed)


def _read_groups(text: str) -> tuple[int, int, int] | None:
    """The carbons, double-bond equivalents and oxygens that the groups on a chain add."""
    text = _OXO_OR_EPOXY.sub(";oxo", _STEREO.sub("", text))
    oxygens = sum(int("".join(counts) or 1) for counts in _COUNTED.findall(text))
    text = _COUNTED.sub("", text)
    if _GROUP.sub("", text):
        return None
    effects = [_GROUP_EFFECTS[group] for group in _GROUP.findall(text)]
    return (
        sum(effect[0] for effect in effects),
        sum(effect[1] for effect in effects),
        sum(effect[2] for effect in effects) + oxygens,
    )


def as_plain_ether(chain: Chain) -> Chain:
    """`P-16:0` as `O-16:1`, which is all that a mass tells. Positions are dropped."""
    is_vinyl = chain.link == "P-"
    link, bonds = "O-" if is_vinyl else chain.link, chain.double_bonds + is_vinyl
    text = f"{link}{chain.carbons}:{bonds}{write_oxygens(chain.oxygens)}"
    return chain._replace(double_bonds=bonds, link=link, plain=text, detailed=text)
