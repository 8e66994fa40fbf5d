import pytest

from tests.docs.manual import page
from tools import make_schema_reference as reference
from warehouse.connection import reading


def test_the_page_is_not_stale(shared_db):
    with reading(shared_db.url) as connection:
        current = reference.render(connection)
    written = reference.PAGE.read_text(encoding="utf-8")
    assert written.splitlines() == current.splitlines(), "Run tools/make_schema_reference.py."


def test_every_public_object_has_a_heading(shared_db):
    names = shared_db.column(
        """
        select proname from pg_proc where pronamespace = 'mzdepot'::regnamespace
        union
        select relname from pg_class where relnamespace = 'mzdepot'::regnamespace
        """
    )
    assert set(names) <= page("schema.md").anchors


@pytest.fixture
def joins(demo_template):
    with reading(demo_template.url) as connection:
        return reference.find_joins(reference.read_relations(connection))


def test_each_join_of_the_diagram_finds_one_row(joins, demo_template):
    assert ("compound", "synonym", ("compound_id",)) in joins
    for parent, child, key in joins:
        columns = ", ".join(key)
        stated = f"select count(*) from mzdepot.{child} where ({columns}) is not null"
        joined = f"select count(*) from mzdepot.{child} join mzdepot.{parent} using ({columns})"
        assert demo_template.value(joined) == demo_template.value(stated), (parent, child)
