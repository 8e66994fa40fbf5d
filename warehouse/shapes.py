"""The shapes of the installed types, views and routines: what cannot be changed in place."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from psycopg2.extensions import connection as Connection
from psycopg2.extras import RealDictCursor

Fields = tuple[tuple[str, str], ...]
"""The name and type of each argument or column."""

_SHAPES = """
    with namespace as (select oid, nspname from pg_namespace where nspname = any(%(schemas)s)),
    relation as (
        select oid, reltype, relkind, relnamespace, relname, relowner, (
            select json_agg(json_build_array(attname, concat(
                format_type(atttypid, atttypmod),
                ' collate ' || nullif(attcollation, typcollation)::regcollation
            )) order by attnum)
            from pg_attribute join pg_type on pg_type.oid = atttypid
            where attrelid = pg_class.oid and attnum > 0 and not attisdropped
        ) as columns
        from pg_class
        where relkind in ('c', 'v') and relnamespace in (select oid from namespace)
    ),
    object as (
        select
            tableoid as catalogue, oid, 'routine' as kind, pronamespace as schema, proname as name,
            proowner as owner, listed.arguments, pronargs - pronargdefaults as required_count,
            concat(prokind, ' ', pg_get_function_result(oid)) as result,
            listed.columns,
            (select columns from relation where reltype = prorettype) as type_columns,
            proretset as returns_set, format('(%%s)', oidvectortypes(proargtypes)) as signature
        from pg_proc, lateral (
            select
                json_agg(pair order by place) filter (where is_input) as arguments,
                json_agg(pair order by place) filter (where not is_input) as columns
            from unnest(proargnames, coalesce(proallargtypes, proargtypes::oid[]), proargmodes)
                    with ordinality as parameter (name, type, mode, place),
                json_build_array(name, format_type(type, null)) as pair,
                coalesce(mode not in ('o', 't'), true) as is_input
        ) as listed
        where pronamespace in (select oid from namespace)
        union all
        select
            'pg_type'::regclass, reltype, case relkind when 'v' then 'view' else 'type' end,
            relnamespace, relname, relowner, null, 0, '', columns, null, false, ''
        from relation
    )
    select
        kind, nspname as schema, name, arguments, required_count, result, returns_set, columns,
        type_columns, object.oid, pg_get_userbyid(owner) = current_user as is_owned, signature
    from object
    join namespace on namespace.oid = schema
    where (catalogue, object.oid) not in (select classid, objid from pg_depend where deptype = 'e')
    order by kind, nspname, name, object.oid
"""


@dataclass(frozen=True)
class Shape:
    """Where two are equal, `create or replace` can turn one object into the other."""

    kind: str
    """`type`, `view` or `routine`."""
    schema: str
    name: str
    arguments: Fields
    required_count: int
    """How many arguments have no default."""
    result: str
    returns_set: bool
    columns: Fields
    """Of a routine, those that it declares itself."""
    type_columns: Fields = field(compare=False)
    """Of the named type that a routine returns, which can grow without it."""
    oid: int = field(compare=False)
    is_owned: bool = field(compare=False)
    """By the current role."""
    signature: str = field(compare=False)
    """What follows the name where a statement refers to the object."""

    @property
    def full_name(self) -> str:
        return f"{self.schema}.{self.name}"

    def statement(self, verb: str) -> str:
        """The opening of an `alter` or a `drop` of the object."""
        quoted = self.name.replace('"', '""')
        return f'{verb} {self.kind} {self.schema}."{quoted}"{self.signature}'

    def is_extended_by(self, later: "Shape") -> bool:
        """Whether the later one only adds columns and optional arguments, each at the end."""
        if self.columns:
            keeps_result = _starts_with(later.columns or later.type_columns, self.columns)
        else:
            keeps_result = later.result == self.result
        return (
            (later.kind, later.returns_set) == (self.kind, self.returns_set)
            and _starts_with(later.arguments, self.arguments)
            and later.required_count <= self.required_count
            and keeps_result
        )


def read_shapes(connection: Connection, schemas: Iterable[str]) -> list[Shape]:
    """Routines come first, then types, then views. What belongs to an extension is left out."""
    with connection.cursor(cursor_factory=RealDictCursor) as cursor:
        cursor.execute(_SHAPES, {"schemas": list(schemas)})
        rows = cursor.fetchall()
    for row in rows:
        for key in ("arguments", "columns", "type_columns"):
            row[key] = tuple(map(tuple, row[key] or ()))
    return [Shape(**row) for row in rows]


def _starts_with(fields: Fields, start: Fields) -> bool:
    return fields[: len(start)] == start
