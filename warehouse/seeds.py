"""The reference rows that Python derives for the database: isotopes and adducts."""

from psycopg2 import sql
from psycopg2.extensions import connection as Connection
from psycopg2.extras import execute_values

from warehouse.chemistry import adducts, elements


def insert(connection: Connection) -> None:
    """Add the rows that are missing. What a maintainer has added or edited stays."""
    tables = {
        "isotope": list(elements.isotope_rows()),
        "adduct": list(adducts.adduct_rows()),
        "adduct_alias": list(adducts.alias_rows()),
        "adduct_group": list(adducts.group_rows()),
    }
    with connection.cursor() as cursor:
        for table, rows in tables.items():
            columns = list(rows[0])
            statement = sql.SQL("insert into {} ({}) values %s on conflict do nothing").format(
                sql.Identifier("mzdepot_store", table),
                sql.SQL(", ").join(map(sql.Identifier, columns)),
            )
            values = [[row[column] for column in columns] for row in rows]
            execute_values(cursor, statement, values, page_size=5000)
