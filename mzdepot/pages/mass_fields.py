"""The fields that the searches for compounds share."""

from dataclasses import replace
from typing import Any

from annotate import listings
from annotate.declaration import read_option
from annotate.options import POLARITIES, IonMode
from mzdepot.pages.fields import Field
from mzdepot.pages.forms import Form
from mzdepot.pages.option_fields import field_of
from mzdepot.pages.wording import database_name
from warehouse.connection import Connection

_MODE = read_option("mode", IonMode)
MODE = replace(field_of(replace(_MODE, default="positive")), hint="")


def source_choices(connection: Connection) -> dict[str, str]:
    return {each: database_name(each) for each in listings.column(connection, listings.sources())}


def source_filters(connection: Connection) -> dict[str, str]:
    return {**source_choices(connection), "metlin": "With a Metlin id"}


def adduct_fields(connection: Connection) -> list[Field]:
    """Boxes for the registered adducts. The style sheet hides those of the other mode."""
    registered = listings.fetch(connection, listings.adducts())
    fields = []
    for mode, title in POLARITIES.items():
        adducts = [row for row in registered if row["mode"] == mode]
        usual = ", ".join(row["adduct"] for row in adducts if row["is_default"])
        choices = {row["adduct"]: row["adduct"] for row in adducts}
        hint = f"With none given, the usual ones: {usual}."
        fields.append(Field(f"{mode}_adducts", f"{title} adducts", "checks", choices, hint=hint))
    return fields


def options_with_adducts(form: Form, group: type) -> Any:
    """The form's options, with the ticked adducts before the typed ones."""
    ticked = form.values.get(f"{form['mode']}_adducts") or []
    return form.options(group) | {"adducts": [*ticked, *(form["adducts"] or ())] or None}
