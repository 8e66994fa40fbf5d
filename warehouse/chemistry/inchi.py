"""The atoms and charges of a standard InChI, read from its layers without building a molecule."""

import re
from functools import lru_cache

from warehouse.chemistry.elements import isotope_symbol, rounded_atomic_weight
from warehouse.chemistry.formulas import Atoms, Component, hill_order, parse_formula, summed
from warehouse.chemistry.substances import Description, Substance, describe
from warehouse.errors import InputError

MAX_INCHI_ATOMS = 100_000

_STANDARD = re.compile(
    r"InChI=1S(?:/(?P<formula>[0-9A-Z][0-9A-Za-z.]*))?"
    r"(?P<connections>/c[-0-9(),;*]*[0-9);])?(?:/h[-0-9H(),;*]*[0-9H);])?"
    r"(?:/q(?P<charges>[-+0-9;*]+))?(?:/p(?P<protons>[-+][1-9][0-9]{0,2}))?"
    r"(?:/[btms][-+?0-9u,;*.m]+)*"
    r"(?:/i(?P<labels>[-+0-9HDT,;*]*)(?:/h(?P<exchanged>(?:[HDT][0-9]{0,4})+))?"
    r"(?:/[btms][-+?0-9u,;*.m]*)*)?"
)
_REPEATED = re.compile(r"(?:([0-9]{1,4})\*)?([^*]*)")
_LABEL = re.compile(r"([1-9][0-9]{0,4})([-+][0-9]{1,3})?((?:[HDT][0-9]{0,4})*)")
_HYDROGENS = re.compile(r"([DT])([0-9]*)")
_HYDROGEN_SYMBOLS = {"D": "[2H]", "T": "[3H]"}


def describe_inchi(inchi: str) -> Description:
    """Raises InputError unless the text is a standard InChI."""
    layers = _STANDARD.fullmatch(inchi)
    if layers is None or inchi.count("(") != inchi.count(")"):
        raise InputError("its layers are malformed or cut short")
    formula, connections, *others = layers.groups("")
    return _describe_layers(formula, bool(connections), *others)


# Isomers share all of these layers, so most records of a source are answered from the cache.
@lru_cache(maxsize=32768)
def _describe_layers(
    formula: str, is_connected: bool, charges: str, protons: str, labels: str, exchanged: str
) -> Description:
    components = parse_formula(formula, is_from_inchi=True).components if formula else ()
    if not components and int(protons or 0) < 1:
        raise InputError("it has no atoms")
    if any(symbol.startswith("[") for part in components for symbol in part.atoms):
        raise InputError("its formula layer has an isotope")
    if sum(part.copies * sum(part.atoms.values()) for part in components) > MAX_INCHI_ATOMS:
        raise InputError(f"it has more than {MAX_INCHI_ATOMS} atoms")
    if not is_connected and any(len(_numbered_atoms(part.atoms)) > 1 for part in components):
        raise InputError("it has no connection layer")
    if charges or labels:
        components = _with_layers(components, charges, labels)
    return describe(Substance(components, int(protons or 0), _heavy_hydrogens(exchanged)))


def _with_layers(
    components: tuple[Component, ...], charges: str, labels: str
) -> tuple[Component, ...]:
    """One component for each copy, since copies may differ in charge and labels."""
    copies = [part.atoms for part in components for _ in range(part.copies)]
    return tuple(
        Component(_labelled(atoms, label), 1, _charge(charge))
        for atoms, charge, label in zip(
            copies, _per_copy(charges, len(copies)), _per_copy(labels, len(copies)), strict=True
        )
    )


def _per_copy(layer: str, copy_count: int) -> list[str]:
    """Expand a layer such as `;2*+1`."""
    values = []
    for item in layer.split(";"):
        repeated = _REPEATED.fullmatch(item)
        if repeated is None:
            raise InputError(f'"{item}" is malformed')
        values += [repeated[2]] * int(repeated[1] or 1)
    if len(values) > copy_count and any(values):
        raise InputError("a layer lists more components than the formula")
    return (values + [""] * copy_count)[:copy_count]


def _charge(text: str) -> int:
    if not re.fullmatch(r"(?:[-+][0-9]{1,3})?", text):
        raise InputError(f'"{text}" is not a charge')
    return int(text or 0)


def _numbered_atoms(atoms: Atoms) -> list[str]:
    """The element of each atom number: the order of the formula, without hydrogen."""
    return [symbol for symbol in hill_order(atoms) if symbol != "H" for _ in range(atoms[symbol])]


def _labelled(atoms: Atoms, labels: str) -> Atoms:
    """Apply labels such as `1+1D3`: atom 1 is one unit heavier and bears three deuterium atoms."""
    if not labels:
        return atoms
    numbered = _numbered_atoms(atoms) or ["H"]
    for text in labels.split(","):
        label = _LABEL.fullmatch(text)
        if label is None or int(label[1]) > len(numbered):
            raise InputError(f'"{text}" is not an isotope label of this formula')
        if label[2]:
            element = numbered[int(label[1]) - 1]
            symbol = isotope_symbol(element, rounded_atomic_weight(element) + int(label[2]))
            if symbol is None:
                raise InputError(f'"{text}" names no isotope of {element}')
            atoms = summed(atoms, {element: -1}, {symbol: 1})
        hydrogens = _heavy_hydrogens(label[3])
        atoms = summed(atoms, hydrogens, {"H": -sum(hydrogens.values())})
    if min(atoms.values()) < 0:
        raise InputError("it labels more atoms than it has")
    return atoms


def _heavy_hydrogens(text: str) -> Atoms:
    return {_HYDROGEN_SYMBOLS[name]: int(count or 1) for name, count in _HYDROGENS.findall(text)}
