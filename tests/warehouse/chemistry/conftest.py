import psycopg2
import pytest

from tests.answer_keys import answer_key  # noqa: F401
from warehouse.chemistry import adducts, formulas
from warehouse.errors import InputError


class SqlChemistry:
    """The SQL functions behind the names and errors of the Python ones."""

    def __init__(self, cursor):
        self.cursor = cursor

    def rows(self, function, *arguments):
        placeholders = ", ".join(["%s"] * len(arguments))
        try:
            self.cursor.execute(f"select * from mzdepot.{function}({placeholders})", arguments)
        except psycopg2.errors.InvalidParameterValue as error:
            raise InputError(error.diag.message_primary) from None
        return self.cursor.fetchall()

    def formula_atoms(self, formula):
        return dict(self.rows("formula_atoms", formula))

    def parse_adduct(self, spelling, mode=None):
        [row] = self.rows("parse_adduct", spelling, mode)
        return adducts.Adduct(*row)

    def __getattr__(self, function):
        if function.startswith("_"):
            raise AttributeError(function)
        return lambda *arguments: self.rows(function, *arguments)[0][0]


class PythonChemistry:
    def __getattr__(self, function):
        return getattr(formulas, function, None) or getattr(adducts, function)


@pytest.fixture(scope="session")
def sql(shared_db):
    connection = psycopg2.connect(shared_db.url)
    connection.set_session(readonly=True, autocommit=True)
    yield SqlChemistry(connection.cursor())
    connection.close()


@pytest.fixture(params=["python", "sql"])
def chemistry(request):
    """Runs a test in both languages."""
    return request.getfixturevalue("sql") if request.param == "sql" else PythonChemistry()


@pytest.fixture(scope="session")
def outcome():
    """What a call returns, or the fact that it refuses its input."""

    def call(function, *arguments):
        try:
            return function(*arguments)
        except InputError:
            return "refused"

    return call
