"""Throw-away databases on a real server."""

import contextlib
import os
import uuid

import psycopg2
from psycopg2.extensions import make_dsn
from psycopg2.extras import RealDictCursor

from warehouse.server import control
from warehouse.server.layout import Layout


class Database:
    def __init__(self, url, name=None):
        self.url, self.name = url, name
        self._connection = None

    def rows(self, statement, parameters=None):
        """Run a statement and return its rows as dicts."""
        if self._connection is None or self._connection.closed:
            self._connection = psycopg2.connect(self.url)
            self._connection.autocommit = True
        with self._connection.cursor(cursor_factory=RealDictCursor) as cursor:
            cursor.execute(statement, parameters)
            return [dict(row) for row in cursor] if cursor.description else []

    def column(self, statement, parameters=None):
        return [next(iter(row.values())) for row in self.rows(statement, parameters)]

    def value(self, statement, parameters=None):
        [value] = self.column(statement, parameters)
        return value

    def close(self):
        if self._connection is not None:
            self._connection.close()


class Server:
    def __init__(self, url):
        self.admin = Database(url)
        self._databases = []

    @classmethod
    @contextlib.contextmanager
    def open(cls, home):
        layout = Layout(home)
        url = os.environ.get("MZDEPOT_TEST_URL")
        if not url:
            control.start(layout, "postgres")
        server = cls(url or layout.url("postgres"))
        try:
            if not url:
                for setting in ("fsync", "full_page_writes", "autovacuum"):
                    server.admin.rows(f"alter system set {setting} = off")
                server.admin.rows("select pg_reload_conf()")
            yield server
            for database in list(server._databases):
                server.drop(database)
        finally:
            server.admin.close()
            control.stop(layout)

    def create(self, template=None, locale=""):
        name = f"mzdepot_test_{uuid.uuid4().hex[:12]}"
        if template:
            template.close()
        origin = template.name if template else "template0"
        self.admin.rows(f"create database {name} template {origin} encoding 'UTF8' {locale}")
        self._databases.append(Database(make_dsn(self.admin.url, dbname=name), name))
        return self._databases[-1]

    def drop(self, database):
        database.close()
        self._databases.remove(database)
        self.admin.rows(f"drop database {database.name}")
