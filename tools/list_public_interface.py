"""Add what has become public to tests/promises/public_interface.txt.

Usage: python tools/list_public_interface.py

The list only grows. A line reads "owner" or "owner: part". A number is a position, "..." marks
what may be repeated, and "required" what a caller cannot leave out.
"""

import contextlib
import inspect
import re
import sys
import tempfile
import threading
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urljoin, urlsplit

import lxml.html
import psycopg2
import requests
import typer.main
from fastapi import FastAPI
from fastapi.routing import iter_route_contexts

import mzdepot
from mzdepot.cli import program
from mzdepot.demo import load_libraries, load_sample
from mzdepot.service.app import create_app
from mzdepot.service.server import listen, make_server, url_of
from warehouse.server import control
from warehouse.server.layout import Layout

LIST = Path(__file__).resolve().parent.parent / "tests/promises/public_interface.txt"

_COLUMNS = """
select case relkind when 'c' then 'type ' else 'view ' end || relname,
    row_number() over (partition by attrelid order by attnum), attname, format_type(atttypid, null)
from pg_class
join pg_attribute on attrelid = pg_class.oid and attnum > 0 and not attisdropped
where relnamespace = 'mzdepot'::regnamespace
"""
_FUNCTIONS = """
select proname, proretset, format_type(prorettype, null),
    array(
        select array[name, format_type(type, null), pg_get_function_arg_default(own.oid, at::int)]
        from unnest(proargnames, proargtypes::oid[]) with ordinality as argument (name, type, at)
        where at <= pronargs
        order by at
    ),
    -- The columns of `returns table`, or else those of a named type.
    array(
        select array[name, format_type(type, null)]
        from (
            select *
            from unnest(proargnames, proallargtypes) with ordinality as result (name, type, at)
            where at > pronargs
            union all
            select attname::text, atttypid, attnum
            from pg_attribute
            where attrelid = typrelid and attnum > 0 and not attisdropped
        ) as result
        order by at
    )
from pg_proc as own
join pg_type on pg_type.oid = prorettype
where pronamespace = 'mzdepot'::regnamespace
"""
_OVERLOADED = ("rank_pathways", "related_compounds")
"""The type of the first argument tells their forms apart."""


class Promise(NamedTuple):
    owner: str
    part: str = ""
    is_required: bool = False
    leeway: str = ""
    """What a part may gain but never lose: a position, a default, or being repeatable."""

    @property
    def line(self) -> str:
        part = self.part + self.leeway + " required" * self.is_required
        return f"{self.owner}: {part}" if part else self.owner

    @property
    def kept_lines(self) -> set[str]:
        """Its own line, and those that allow a caller less."""
        return {
            self._replace(leeway=leeway, is_required=is_required).line
            for leeway in (self.leeway, "")
            for is_required in (self.is_required, True)
        }


def read_list() -> list[str]:
    return LIST.read_text(encoding="utf-8").splitlines()


def find_breaks(listed: Iterable[str], promises: set[Promise]) -> list[str]:
    """The lines that no longer hold, and what a listed owner newly requires."""
    lines = set(listed)
    kept = {line for promise in promises for line in promise.kept_lines}
    demands = (
        each.line
        for each in promises
        if each.is_required and each.owner in lines and not each.kept_lines & lines
    )
    return [
        *(f"no longer true: {line}" for line in sorted(lines - kept)),
        *(f"newly required: {line}" for line in sorted(demands)),
    ]


def find_unlisted(listed: Iterable[str], promises: set[Promise]) -> list[str]:
    return sorted({promise.line for promise in promises} - set(listed))


def collect(demo_url: str) -> set[Promise]:
    """All that is public. The pages need the demo warehouse, with its libraries."""
    app = create_app(demo_url)
    return {
        *_python(),
        *_command("command mzdepot", typer.main.get_command(program())),
        *_sql(demo_url),
        *_routes(app),
        *_fields(app.openapi()),
        *_form_controls(app),
    }


def _python() -> Iterator[Promise]:
    for name in dir(mzdepot):
        owner, value = f"python {name}", getattr(mzdepot, name)
        yield Promise(owner)
        if inspect.isclass(value):
            yield from _class(owner, value)
        elif callable(value):
            yield from _parameters(owner, value)
    # Callers get its instances, though the class is not exported.
    yield Promise("python parse_adduct result")
    yield from _class("python parse_adduct result", type(mzdepot.parse_adduct("M+H")))


def _class(owner: str, value: type[Any]) -> Iterator[Promise]:
    for base in value.__mro__[1:]:
        if base in (tuple, Exception, ValueError) or base.__name__ in dir(mzdepot):
            yield Promise(owner, f"derives from {base.__name__}")
    # An error that only inherits its constructor has no fields of its own.
    fields = list(_parameters(owner, value)) if {"__init__", "_fields"} & set(vars(value)) else []
    if issubclass(value, Exception):
        # Programs catch errors and read them, but do not make them.
        fields = [Promise(owner, field.part) for field in fields]
    yield from fields
    for name in vars(value).keys() - {field.part for field in fields}:
        if not name.startswith("_"):
            yield Promise(owner, name)


def _parameters(owner: str, function: Callable[..., object]) -> Iterator[Promise]:
    for position, each in enumerate(inspect.signature(function).parameters.values(), 1):
        if each.kind is each.VAR_POSITIONAL:
            yield Promise(owner, f"any number from {position}")
        else:
            place = "" if each.kind is each.KEYWORD_ONLY else f" at {position}"
            yield Promise(owner, each.name, each.default is each.empty, place)


def _command(owner: str, command: Any) -> Iterator[Promise]:
    yield Promise(owner)
    position = 0
    for each in command.params:
        repeats = "..." if each.multiple or each.nargs < 0 else ""
        if each.param_type_name == "argument":
            # Nobody types an argument's name, so it may change.
            position += 1
            yield Promise(owner, f"argument {position}", each.required, repeats)
        else:
            values = "" if each.is_flag or each.count else " VALUE" * each.nargs
            for flag in each.opts + each.secondary_opts:
                yield Promise(owner, flag + values, each.required, repeats)
    for flag in command.context_settings.get("help_option_names", ()):
        yield Promise(owner, flag)
    for name, subcommand in getattr(command, "commands", {}).items():
        yield from _command(f"{owner} {name}", subcommand)


def _sql(url: str) -> Iterator[Promise]:
    with contextlib.closing(psycopg2.connect(url)) as connection, connection.cursor() as cursor:
        cursor.execute(_COLUMNS)
        for relation, position, name, kind in cursor.fetchall():
            yield Promise(f"sql {relation}")
            yield Promise(f"sql {relation}", f"{position:02} {name} {kind}")
        cursor.execute(_FUNCTIONS)
        for function, is_set, result, arguments, columns in cursor.fetchall():
            overload = f"({arguments[0][1]})" if function in _OVERLOADED else ""
            owner = f"sql function {function}{overload}"
            yield Promise(owner)
            for position, (name, kind, default) in enumerate(arguments, 1):
                # PostgreSQL prints a constant with a cast, which repeats the type.
                leeway = f" = {default.removesuffix(f'::{kind}')}" if default else ""
                yield Promise(owner, f"in {position:02} {name} {kind}", not default, leeway)
            yield Promise(owner, f"returns {'setof ' * is_set}{'record' if columns else result}")
            for position, (name, kind) in enumerate(columns, 1):
                yield Promise(owner, f"out {position:02} {name} {kind}")


def _route(method: str, path: str) -> str:
    """Without the names of a path's parameters, which no client sends."""
    return f"http {re.sub(r'{.*?}', '{}', path)} {method.upper()}"


def _routes(app: FastAPI) -> Iterator[Promise]:
    routes = [route for route in iter_route_contexts(app.routes) if route.methods]
    documented = {route.endpoint: route.path for route in routes if route.include_in_schema}
    for route in routes:
        for method in route.methods or ():
            owner = _route(method, str(route.path))
            yield Promise(owner)
            if not route.include_in_schema and route.endpoint in documented:
                yield Promise(owner, f"fields of {documented[route.endpoint]}")


def _fields(document: dict[str, Any]) -> Iterator[Promise]:
    def properties(schema: dict[str, Any]) -> Iterator[tuple[str, Any, bool]]:
        """Those of each object that a value may be, or be a list of."""
        if "$ref" in schema:
            schema = document["components"]["schemas"][schema["$ref"].rpartition("/")[2]]
        for name, inner in schema.get("properties", {}).items():
            yield name, inner, name in schema.get("required", ())
        for inner in (*schema.get("anyOf", ()), schema.get("items")):
            yield from properties(inner) if inner else ()

    def request(owner: str, schema: dict[str, Any]) -> Iterator[Promise]:
        for name, inner, is_required in properties(schema):
            yield Promise(owner, f"in {name}", is_required)
            # An owner of its own, since a new, optional object may require what it likes.
            if nested := list(request(f"{owner} {name}", inner)):
                yield from (Promise(f"{owner} {name}"), *nested)

    def response(owner: str, schema: dict[str, Any], prefix: str = "out ") -> Iterator[Promise]:
        for name, inner, _ in properties(schema):
            yield Promise(owner, prefix + name)
            yield from response(owner, inner, f"{prefix}{name}.")

    for path, operations in document["paths"].items():
        for method, operation in operations.items():
            owner = _route(method, path)
            for each in operation.get("parameters", ()):
                if each["in"] != "path":
                    yield Promise(owner, f"in {each['name']}", each["required"])
            for body in operation.get("requestBody", {}).get("content", {}).values():
                yield from request(owner, body["schema"])
            for status, answer in operation["responses"].items():
                for body in answer.get("content", {}).values():
                    yield from response(owner if status == "200" else "http error", body["schema"])


def _form_controls(app: FastAPI) -> Iterator[Promise]:
    """Each control is listed under the route that its form is sent to."""
    paths = {
        str(route.path)
        for route in iter_route_contexts(app.routes)
        if "GET" in (route.methods or ()) and not route.include_in_schema
    }
    with _serving(app) as site, requests.Session() as session:
        session.trust_env = False
        for path in sorted(path for path in paths if "{" not in path):
            # Some controls, such as the downloads, show only beside a result.
            answer = session.get(site + path, params={"demo": "on"}, timeout=120)
            answer.raise_for_status()
            page = lxml.html.fromstring(answer.text)
            for form in page.iter("form"):
                action = urlsplit(urljoin(answer.url, form.get("action"))).path
                names = form.xpath(".//*/@name | //*[@form = $id]/@name", id=form.get("id", ""))
                for name in names:
                    yield Promise(_route(form.get("method", "get"), action), f"control {name}")


@contextlib.contextmanager
def _serving(app: FastAPI) -> Iterator[str]:
    server = make_server(app)
    with listen("127.0.0.1", 0) as listener:
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        try:
            yield url_of(listener)
        finally:
            server.should_exit = True
            thread.join()


def main() -> None:
    with tempfile.TemporaryDirectory() as home:
        layout = Layout(Path(home))
        control.start(layout, "postgres")
        try:
            url = layout.url("postgres")
            load_sample(url)
            load_libraries(url)
            promises = collect(url)
        finally:
            control.stop(layout)
    listed = read_list()
    # Listing a newly required argument would hide the break.
    if breaks := find_breaks(listed, promises):
        sys.exit("\n".join([*breaks, "Nothing was added, since the above would break programs."]))
    added = find_unlisted(listed, promises)
    LIST.write_text("".join(f"{line}\n" for line in sorted(listed + added)), encoding="utf-8")
    print(f"Added {len(added)} lines to {LIST}.")


if __name__ == "__main__":
    main()
