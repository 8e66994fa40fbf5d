"""Lipid shorthand in its common dialects. `mzdepot.parse_lipid` reads the same in SQL."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from warehouse.chemistry.lipid_chains import Chain, as_plain_ether, read_chain, write_oxygens
from warehouse.chemistry.lipid_dialects import as_shorthand
from warehouse.chemistry.lipid_heads import HEADS, Head

MAX_SHORTHAND_LENGTH = 500

_SHORTHAND = re.compile(
    r"(?:[Gg]anglioside )?(?P<head>[^:]*?[^:( ])(?P<opening> ?\(| |(?<=[A-Za-z]))"
    r"(?P<chains>(?:1'?-\[)?(?:[dt]O-|[OPopia]-|[mdt])?[0-9]{1,3}:.*)"
)
_REMARK = re.compile(r"\[(?:rac|iso[0-9]|[RSU])\]$")
_CARDIOLIPIN_HALVES = re.compile(r"1'?-\[(.*)\],3'?-\[(.*)\]")
_LEADING_POSITION = re.compile(r"/([0-9]+[EZ])-([0-9]+:[0-9]+)")
_BASE_AND_ACYL = re.compile(r"[mdt][0-9][^/]*/[^/]*")
_ANY_CHAIN = re.compile(r"[0-9]:[0-9]")
_ACYL_ALONE = re.compile(r"(?:1?[0-9]|2[0-6]):[0-9]")
_EMPTY_POSITION = "0:0"
_ETHER_COUNTS = {"": 0, "O-": 1, "P-": 1, "dO-": 2, "tO-": 3}
_ETHER_PREFIXES = ("", "O-", "dO-", "tO-")
_BASE_LETTERS = {1: "m", 2: "d", 3: "t"}


class Lipid(NamedTuple):
    lipid_type: str
    """Lipids of one type differ only in carbons and double bonds: `PC`, `PC O-`, `SM d`, `PC;O`."""
    carbons: int
    double_bonds: int
    lipid_class: str | None
    species: str
    """The sum composition: `Cer 34:1;O2`."""
    keys: tuple[str, ...]
    """The shorthand at every level that the name supports, starting with the level it states."""


def parse_lipid(name: str) -> Lipid | None:
    """Read shorthand such as `PC 34:1` or `Cer(d18:1/16:0)`. None for any other text."""
    if ":" not in name or len(name) > MAX_SHORTHAND_LENGTH:
        return None
    lipid = _read(name, is_any_head=False)
    if lipid or not _ANY_CHAIN.search(name):
        return lipid
    # MS-DIAL writes the sum, a bar and the chains, with a further acyl as in (FA 18:1).
    total, bar, chains = name.partition("|")
    total = as_shorthand(total)
    lipid = _read(total, is_any_head=True)
    if lipid is None or not bar or "(FA " in chains:
        return lipid
    detailed = _read(as_shorthand(chains), is_any_head=True)
    is_same = detailed and detailed.species == lipid.species and total.count(":") == 1
    return detailed if is_same else None


def _read(shorthand: str, is_any_head: bool) -> Lipid | None:
    parts = _split(shorthand, is_any_head)
    if parts is None:
        return None
    head, text = parts
    if head.is_sphingoid and head.chains > 1 and _ACYL_ALONE.fullmatch(text):
        # SM(16:0) is too short to be a sum.
        return None
    texts = text.replace("_", "/").split("/")
    if head.is_sphingoid and texts[0] == _EMPTY_POSITION:
        return None
    chains = []
    for position, chain_text in enumerate(texts):
        if chain_text != _EMPTY_POSITION:
            chain = read_chain(chain_text, head.is_sphingoid and position == 0)
            if chain is None or not chain.carbons:
                return None
            chains.append(chain)
    if len(texts) > head.positions or not 0 < len(chains) <= head.chains:
        return None
    if len(texts) == head.positions:
        while len(chains) < head.chains:
            if head.lyso is None:
                return None
            head = HEADS[head.lyso.lower()]
    is_ordered = head.is_sphingoid or ("/" in text and "_" not in text)
    return _lipid(head, chains, texts if is_ordered else None)


def has_lipid_head(name: str) -> bool:
    """Whether a name is built like shorthand, even if its chains cannot be read."""
    head, bracket, rest = name.partition("(")
    return bool(bracket) and "/" in rest and head.rstrip().lower() in HEADS


def _split(name: str, is_any_head: bool) -> tuple[Head, str] | None:
    """The head group, and the chains without spaces and enclosing brackets."""
    parts = _SHORTHAND.fullmatch(_REMARK.sub("", name.strip()))
    if parts is None:
        return None
    text = parts["chains"].replace(" ", "")
    if "Z-" in text or "E-" in text:
        text = _LEADING_POSITION.sub(r"/\2(\1)", text)
    if "(" in parts["opening"]:
        if not text.endswith(")"):
            return None
        text = text[:-1]
    if halves := _CARDIOLIPIN_HALVES.fullmatch(text):
        text = f"{halves[1]}/{halves[2]}"
    head = HEADS.get(parts["head"].lower())
    if head or not is_any_head:
        return (head, text) if head else None
    if parts["head"].endswith("-Cer") or _BASE_AND_ACYL.fullmatch(text):
        # Glycosphingolipids have too many head groups to list, so each keeps its own spelling.
        return Head(parts["head"], parts["head"], 2, 2, None, True, None), text
    return None


def _lipid(head: Head, chains: list[Chain], ordered_texts: list[str] | None) -> Lipid | None:
    carbons = bonds = oxygens = ethers = vinyls = 0
    for chain in chains:
        carbons += chain.carbons
        bonds += chain.double_bonds
        oxygens += chain.oxygens
        ethers += _ETHER_COUNTS[chain.link]
        vinyls += chain.link == "P-"
    if ethers > min(head.chains, len(_ETHER_PREFIXES) - 1):
        return None
    link, oxidation = _ETHER_PREFIXES[ethers], write_oxygens(oxygens)
    sums = [f"{link}{carbons}:{bonds + vinyls}{oxidation}"]
    if ethers == vinyls == 1:
        link = "P-"
        sums.insert(0, f"{link}{carbons}:{bonds}{oxidation}")
    else:
        bonds += vinyls

    levels = []
    if len(chains) == head.chains:
        levels = _chain_levels(head, chains, ordered_texts)
        if vinyls:
            levels += _chain_levels(head, list(map(as_plain_ether, chains)), ordered_texts)
    levels += sums
    keys = [f"{head.head} {level}" for level in levels]
    if head.family != head.head:
        keys += [f"{head.family} {level}" for level in levels]

    if head.is_sphingoid and oxygens in _BASE_LETTERS and not link:
        lipid_type = f"{head.family} {_BASE_LETTERS[oxygens]}"
    else:
        lipid_type = f"{head.family} {link}".rstrip() + oxidation
    # LIPID MAPS files oxidised glycerolipids apart from the plain classes.
    lipid_class = head.lipid_class if head.is_sphingoid or not oxygens else None
    return Lipid(lipid_type, carbons, bonds, lipid_class, keys[-1], tuple(dict.fromkeys(keys)))


def _chain_levels(head: Head, chains: list[Chain], ordered_texts: list[str] | None) -> list[str]:
    """By position and then unordered, each with and without double-bond positions."""
    levels = []
    if ordered_texts:
        levels.append(_by_position([chain.detailed for chain in chains], ordered_texts, head))
        levels.append(_by_position([chain.plain for chain in chains], ordered_texts, head))
    # The base of a sphingolipid always comes first, so there is no unordered level.
    if not head.is_sphingoid:
        unordered = sorted(chains)
        levels.append("_".join([chain.detailed for chain in unordered]))
        levels.append("_".join([chain.plain for chain in unordered]))
    return levels


def _by_position(written: list[str], texts: Sequence[str], head: Head) -> str:
    """Join the chains, with 0:0 where the name has it and in the positions that it leaves out."""
    if len(written) == head.positions:
        return "/".join(written)
    remaining = iter(written)
    slots = [text if text == _EMPTY_POSITION else next(remaining) for text in texts]
    return "/".join(slots + [_EMPTY_POSITION] * (head.positions - len(slots)))
