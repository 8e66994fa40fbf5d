"""Takes out of service the types, views and functions that an upgrade cannot change in place.

Such an object gets a numbered name, as in `annotate__1`, and is dropped once the new ones are
there. If an analyst's object depends on it, it stays in the compatibility schema until a later
upgrade finds it unused: a public function as a wrapper of the new one, anything else as it was.
"""

import logging
import re

from psycopg2.errors import DependentObjectsStillExist
from psycopg2.extensions import connection as Connection

import queries
from warehouse import roles
from warehouse.installation import COMPATIBILITY, INTERNAL, PUBLIC
from warehouse.shapes import Shape, read_shapes

_SUFFIX = re.compile(r"__(\d+)\b")
_log = logging.getLogger("mzdepot")


def is_retired(shape: Shape) -> bool:
    return shape.schema != PUBLIC and shape.is_owned and bool(_SUFFIX.search(shape.name))


def unused_suffix(connection: Connection) -> str:
    shapes = read_shapes(connection, (PUBLIC, INTERNAL, COMPATIBILITY))
    numbers = [int(number) for shape in shapes for number in _SUFFIX.findall(shape.name)]
    return f"__{max(numbers, default=0) + 1}"


def renaming(shape: Shape, suffix: str) -> str:
    quoted = (shape.name + suffix).replace('"', '""')
    return f'{shape.statement("alter")} rename to "{quoted}"'


def settle(connection: Connection, suffix: str) -> None:
    """Deal with what this upgrade has renamed with the suffix, and what earlier ones have left."""
    shapes = read_shapes(connection, (PUBLIC, INTERNAL, COMPATIBILITY))
    renamed = [shape for shape in shapes if shape.name.endswith(suffix)]
    if not renamed and not any(map(is_retired, shapes)):
        return
    defined = queries.defined_names()
    public = [
        each for each in shapes if each.schema == PUBLIC and (each.kind, each.full_name) in defined
    ]
    home = _open_home(connection)
    for shape in renamed:
        if shape.schema == PUBLIC and (successor := _successor(shape, public)):
            roles.copy_rights_to_call(connection, shape.oid, successor.oid)
        if shape.schema != home:
            _execute(connection, f"{shape.statement('alter')} set schema {home}")

    retired = [
        each for each in read_shapes(connection, (INTERNAL, COMPATIBILITY)) if is_retired(each)
    ]
    successors = {shape: _successor(shape, public) for shape in retired}
    new_names = {
        shape.full_name.removesuffix(suffix): f"{home}.{shape.name}"
        for shape in renamed
        if shape.schema == INTERNAL
    }
    sources = {
        shape: _source(connection, shape, new_names) for shape in retired if not successors[shape]
    }
    kept = _drop_unused(connection, retired, sources)
    for shape in kept:
        if successor := successors[shape]:
            _wrap(connection, shape, successor)
        elif sources[shape]:
            # A body that no longer fits the tables must not fail the upgrade.
            _execute(
                connection,
                f"set local check_function_bodies = off; {sources[shape]};"
                " set local check_function_bodies to default",
            )
    _warn_of_internal({shape: users for shape, users in kept.items() if not successors[shape]})
    if home == COMPATIBILITY and _may_create_schemas(connection):
        _try_to_drop(connection, f"drop schema {COMPATIBILITY}")


def _successor(shape: Shape, public: list[Shape]) -> Shape | None:
    """The public function that a retired one is an earlier version of."""
    name = _SUFFIX.sub("", shape.name)
    fitting = (each for each in public if each.name == name and shape.is_extended_by(each))
    return next(fitting, None) if shape.kind == "routine" else None


def _open_home(connection: Connection) -> str:
    """The compatibility schema, or the internal one for an owner who may not create it."""
    with connection.cursor() as cursor:
        cursor.execute("select from pg_namespace where nspname = %s", [COMPATIBILITY])
        if not cursor.rowcount:
            if not _may_create_schemas(connection):
                return INTERNAL
            # This gives nothing away: each object in it has rights of its own.
            cursor.execute(
                f"create schema {COMPATIBILITY}; grant usage on schema {COMPATIBILITY} to public"
            )
    return COMPATIBILITY


def _may_create_schemas(connection: Connection) -> bool:
    with connection.cursor() as cursor:
        cursor.execute("select has_database_privilege(current_database(), 'create')")
        return cursor.fetchone() == (True,)


def _source(connection: Connection, shape: Shape, new_names: dict[str, str]) -> str:
    """The definition of a function, with the names that it and its retired helpers now have."""
    if shape.kind != "routine":
        return ""
    with connection.cursor() as cursor:
        cursor.execute(
            "select pg_get_functiondef(oid) from pg_proc where oid = %s and prokind <> 'a'",
            [shape.oid],
        )
        (source,) = cursor.fetchone() or ("",)
    source = re.sub(rf"\b{INTERNAL}\.\w+", lambda name: new_names.get(name[0], name[0]), source)
    # A body may qualify an argument with the name of its function.
    own_name = re.escape(_SUFFIX.sub("", shape.name))
    return re.sub(rf"(?<![\w.]){own_name}\.", lambda _: f"{shape.name}.", source)


def _drop_unused(
    connection: Connection, retired: list[Shape], sources: dict[Shape, str]
) -> dict[Shape, str]:
    """Returns those that have to stay, each with what PostgreSQL says depends on it."""
    kept = dict.fromkeys(retired, "")
    count = None
    while count != len(kept):
        count = len(kept)
        for shape in list(kept):
            # PostgreSQL does not know what the body of a function uses.
            callers = (sources.get(other, "") for other in kept if other.name != shape.name)
            if any(shape.full_name in source for source in callers):
                continue
            kept[shape] = _try_to_drop(connection, shape.statement("drop"))
            if not kept[shape]:
                del kept[shape]
    return kept


def _try_to_drop(connection: Connection, statement: str) -> str:
    """What depends on the object, a line for each. Empty if it was dropped."""
    try:
        _execute(connection, f"savepoint dropping; {statement}; release dropping")
    except DependentObjectsStillExist as error:
        _execute(connection, "rollback to dropping; release dropping")
        return error.diag.message_detail or str(error)
    return ""


def _wrap(connection: Connection, shape: Shape, successor: Shape) -> None:
    with connection.cursor() as cursor:
        cursor.execute(
            "call mzdepot_internal.create_wrapper(%s, %s::regproc, former => %s::regproc);"
            f" comment on function {shape.full_name}{shape.signature} is %s",
            [
                shape.full_name,
                successor.oid,
                shape.oid,
                f"Calls {successor.full_name}, for objects that were built on an earlier version.",
            ],
        )


def _warn_of_internal(kept: dict[Shape, str]) -> None:
    if kept:
        lines = {line for users in kept.values() for line in users.splitlines()}
        uses = sorted(line for line in lines if not _SUFFIX.search(line.partition(" depends ")[0]))
        _log.warning(
            "Some internal objects have changed or gone, but their old versions are kept: %s."
            " They may stop working, so build on the schema mzdepot instead.",
            "; ".join(uses) or ", ".join(shape.full_name for shape in kept),
        )


def _execute(connection: Connection, statement: str) -> None:
    with connection.cursor() as cursor:
        cursor.execute(statement)
