"""Write docs/schema.md from the catalogue and the comments of a new, empty warehouse.

Usage: python tools/make_schema_reference.py
"""

import re
import tempfile
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import queries
from warehouse.connection import Connection, writing
from warehouse.server import control
from warehouse.server.layout import Layout

PAGE = Path(__file__).parent.parent / "docs" / "schema.md"

# The folders of queries/ that each topic covers.
TOPICS = {
    "Compounds": ("compounds", "exports"),
    "Biology": ("biology",),
    "Searching": ("search", "names", "identifiers"),
    "Ids and relatives": ("relations",),
    "Annotation": ("annotation", "ranking", "grouping", "rules", "fragments"),
    "Studies": ("studies",),
    "Standards and CE-MS": ("standards", "cems"),
    "Ion mobility": ("mobility",),
    "Spectra": ("spectra", "lipid_spectra", "gcms", "quality", "oxidation"),
    "Pathways": ("pathways",),
    "Chemistry": ("chemistry", "lipids"),
    "Peaks and values": ("matching", "isotopes"),
    "Releases": ("releases", "checks"),
}
# Views have no constraints to read keys from. Any other view's key is the column NAME_id.
OTHER_KEYS = {
    "pathway": ("pathway_id", "source"),
    "source": ("source",),
    "source_record": ("source", "accession"),
}
# A rejected entry has an accession, but never became a record.
FALSE_JOINS = {("source_record", "reject")}

INTRODUCTION = """\
# Schema reference

<!-- Written by tools/make_schema_reference.py. Edit the comments in queries/ instead. -->

These are the views, types and functions of the schema `mzdepot`, with the comments that `psql`
shows for `\\d+` and `\\df+`. The [cookbook](cookbook.md) puts them to use.

Give optional arguments by name, as in `mzdepot.search_mz(195.0877, tolerance_ppm => 5)`. A default
of null stands for "not given". A bad argument raises SQLSTATE `22023`, or `22000` for a release
that is not there. The error's field `COLUMN_NAME` holds the name of the argument."""

RELATIONS = """
select relname, relkind = 'v',
    coalesce(obj_description(pg_class.oid, 'pg_class'), obj_description(reltype, 'pg_type')),
    json_agg(
        json_build_array(attname, format_type(atttypid, null), col_description(attrelid, attnum))
        order by attnum
    )
from pg_class
join pg_attribute on attrelid = pg_class.oid and attnum > 0 and not attisdropped
where relnamespace = 'mzdepot'::regnamespace
group by pg_class.oid
"""
FUNCTIONS = """
select proname, obj_description(pg_proc.oid, 'pg_proc'),
    coalesce((select typname from pg_type where oid = prorettype and typtype = 'c'),
        format_type(prorettype, null)),
    (
        select coalesce(json_agg(
            json_build_array(
                name, format_type(type, null), pg_get_function_arg_default(pg_proc.oid, place::int)
            ) order by place
        ), '[]')
        from unnest(proargnames, proargtypes::oid[]) with ordinality as argument (name, type, place)
    )
from pg_proc
where pronamespace = 'mzdepot'::regnamespace
order by pronargs
"""


class Field(NamedTuple):
    name: str
    type: str
    detail: str | None
    """A column's comment, or an argument's default."""


@dataclass
class Relation:
    name: str
    is_view: bool
    comment: str
    columns: list[Field]


@dataclass
class Function:
    name: str
    comment: str
    result_type: str
    arguments: list[Field]


class Join(NamedTuple):
    parent: str
    child: str
    key: tuple[str, ...]


def read_relations(connection: Connection) -> list[Relation]:
    with connection.cursor() as cursor:
        cursor.execute(RELATIONS)
        return [
            Relation(name, is_view, comment, fields(columns))
            for name, is_view, comment, columns in cursor
        ]


def read_functions(connection: Connection) -> list[Function]:
    with connection.cursor() as cursor:
        cursor.execute(FUNCTIONS)
        return [
            Function(name, comment, short_type(result), fields(arguments))
            for name, comment, result, arguments in cursor
        ]


def fields(rows: list[tuple[str, str, str | None]]) -> list[Field]:
    return [Field(name, short_type(type_name), detail) for name, type_name, detail in rows]


def short_type(name: str) -> str:
    name = name.replace("double precision", "float8")
    return name.replace("timestamp with time zone", "timestamptz")


def find_joins(relations: list[Relation]) -> list[Join]:
    """Each view joins those whose key it holds, unless a longer key that it holds includes it."""
    views = {
        each.name: {field.name for field in each.columns} for each in relations if each.is_view
    }
    keys = {name: (f"{name}_id",) for name in views if f"{name}_id" in views[name]} | OTHER_KEYS
    joins = []
    for child, columns in views.items():
        held = {
            parent: key
            for parent, key in keys.items()
            if parent != child and columns.issuperset(key) and (parent, child) not in FALSE_JOINS
        }
        joins += [
            Join(parent, child, key)
            for parent, key in held.items()
            if not any(set(key) < set(other) for other in held.values())
        ]
    return sorted(joins)


def names_by_topic() -> dict[str, list[str]]:
    topics = {folder: topic for topic, folders in TOPICS.items() for folder in folders}
    names: dict[str, set[str]] = {topic: set() for topic in TOPICS}
    for (_, full_name), path in queries.defined_names().items():
        schema, _, name = full_name.partition(".")
        if schema == "mzdepot":
            names[topics[path.partition("/")[0]]].add(name)
    return {topic: sorted(found) for topic, found in names.items()}


def escaped(comment: str) -> str:
    return re.sub(r"([\\*|<`])", r"\\\1", comment)


def link(title: str, label: str) -> str:
    return f"[{label}](#{title.lower().replace(' ', '-')})"


def table(header: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> str:
    first, *others = (f"| {' | '.join(cells)} |" for cells in (header, *rows))
    return "\n".join([first, "|---" * len(header) + "|", *others])


def diagram(joins: list[Join]) -> str:
    lines = (f'    {parent} |o--o{{ {child} : "{", ".join(key)}"' for parent, child, key in joins)
    return "\n".join(["```mermaid", "erDiagram", *lines, "```"])


def describe_relation(relation: Relation) -> Iterator[str]:
    yield f"{'View' if relation.is_view else 'Type'}. {escaped(relation.comment)}"
    yield table(
        ("column", "type", "meaning"),
        ((f"`{name}`", kind, escaped(comment or "")) for name, kind, comment in relation.columns),
    )


def describe_function(function: Function, type_names: set[str]) -> Iterator[str]:
    yield f"Function. {escaped(function.comment)}"
    if function.arguments:
        yield table(
            ("argument", "type", "default"),
            ((f"`{name}`", kind, default_of(value)) for name, kind, value in function.arguments),
        )
    if function.result_type in type_names:
        yield f"Returns rows of {link(function.result_type, f'`{function.result_type}`')}."
    else:
        yield f"Returns {function.result_type}."


def default_of(expression: str | None) -> str:
    if expression is None:
        return "required"
    value = re.sub(r"::[\w \[\]]+$", "", expression)
    return "null" if value == "NULL" else f"`{value}`"


def paragraphs(relations: list[Relation], functions: list[Function]) -> Iterator[str]:
    descriptions: dict[str, list[str]] = defaultdict(list)
    for relation in relations:
        descriptions[relation.name] += describe_relation(relation)
    type_names = {relation.name for relation in relations}
    for function in functions:
        descriptions[function.name] += describe_function(function, type_names)
    topics = names_by_topic()

    yield INTRODUCTION
    yield table(
        ("topic", "views, types and functions"),
        (
            (link(topic, topic), ", ".join(link(name, f"`{name}`") for name in names))
            for topic, names in topics.items()
        ),
    )
    yield "## How the views join"
    yield "Each line bears the columns to join on. The other views hold adducts and rules."
    yield diagram(find_joins(relations))
    for topic, names in topics.items():
        yield f"## {topic}"
        for name in names:
            yield f"### `{name}`"
            yield from descriptions[name]


def render(connection: Connection) -> str:
    return "\n\n".join(paragraphs(read_relations(connection), read_functions(connection))) + "\n"


def main() -> None:
    # A server of its own, since a warehouse in use may hold objects that queries/ no longer has.
    with tempfile.TemporaryDirectory() as home:
        layout = Layout(Path(home))
        control.start(layout, "postgres")
        try:
            with writing(layout.url("postgres")) as connection:
                PAGE.write_text(render(connection), encoding="utf-8")
        finally:
            control.stop(layout)


if __name__ == "__main__":
    main()
