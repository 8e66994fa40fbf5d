"""From what a user has, to a list of compounds."""

from collections.abc import Iterable

from annotate.inputs.files import FILE_TYPES, File, Frame, read_one
from annotate.inputs.ids.model import IdList
from annotate.inputs.options import IdOptions
from warehouse.errors import UsageError

Compounds = File | Frame | IdList | Iterable[str | int]


def read_ids(compounds: Compounds, options: IdOptions, name: str = "compounds") -> IdList:
    """`name` stands in messages for a list that is no file."""
    if isinstance(compounds, IdList):
        return compounds
    from annotate.inputs.ids.reader import read_id_list
    from annotate.inputs.ids.rows import ids_from_rows, ids_from_values

    if isinstance(compounds, FILE_TYPES):
        return read_one(compounds, lambda file: read_id_list(file, options))
    # The name of a pandas Series may say what its ids are.
    if hasattr(compounds, "to_frame"):
        return read_ids(compounds.to_frame(), options, name)
    if isinstance(compounds, Frame):
        header = list(map(str, compounds.columns))
        return ids_from_rows(name, header, compounds.itertuples(index=False), options)
    return ids_from_values(name, compounds, options)


def read_background(compounds: Compounds, options: IdOptions) -> IdList:
    """A background is read like its list where it is laid out alike, and otherwise on its own."""
    try:
        return read_ids(compounds, {**options, "sheet": None}, "background")
    except UsageError:
        alone = IdOptions(database=options.get("database"), encoding=options.get("encoding"))
        return read_ids(compounds, alone, "background")
