from urllib.parse import quote

import pytest
from hypothesis import given
from hypothesis import strategies as st
from psycopg2.extensions import make_dsn, parse_dsn

from tests.databases import Database
from warehouse import addresses
from warehouse.errors import UsageError

SECRET = "s3cr3t"
PASSWORDS = st.text("ab1 @:/?&=#%'\\,é[", max_size=6).map(lambda text: SECRET + text + SECRET)


@pytest.mark.parametrize(
    "address",
    [
        "postgresql://mzdepot_owner:s3cr3t@127.0.0.1:{port}/mzdepot",
        "postgresql+psycopg2://ana:s3cr3t%40s3cr3t@127.0.0.1:{port}/mzdepot",
        "postgresql://ana@127.0.0.1:{port}/mzdepot?password=s3cr3t&sslpassword=s3cr3t",
        "host=127.0.0.1 port={port} user=ana password = 's3cr3t \\' s3cr3t'",
        "host=127.0.0.1 port={port} user='ana'password=s3cr3t\\ s3cr3t",
    ],
)
def test_a_failed_connection_shows_no_password(tcp_home, dead_port, cli, address):
    for port, cause in ((tcp_home.status_line(3), "authentication failed"), (dead_port, "refused")):
        done = cli(Database(address.format(port=port)), "status", "--verbose")
        assert done.status == 1
        assert cause in done.err
        assert SECRET not in done.out + done.err
    assert SECRET not in tcp_home.log.read_text()


@pytest.mark.parametrize(
    "address",
    [
        "postgresql://ana:s3cr3t",
        "postgresql://ana:s3cr3t/s3cr3t@host/name",
        "postgresql://ana:123/s3cr3t@host/name",
        "postgresql://ana:s3cr3t@s3cr3t@host/name",
        "postgresql://ana:s3cr3t%zz@host/name",
        "postgresql://ana:s3cr3t%ff@host/name",
        "postgresql://ana:s3cr3t\udcff@host/name",
        "postgresql://ana:s3cr3t@[::1/name",
        "postgresql:/ana:s3cr3t@host/name",
        "mysql://ana:s3cr3t@host/name?a=b",
        "host=host password=s3cr3t s3cr3t",
        "host=host password='s3cr3t",
    ],
)
def test_a_malformed_address_is_not_quoted(cli, address):
    # `db url` dials nothing.
    done = cli(Database(address), "db", "url")
    assert done.status == 2
    assert "is not a URL such as" in done.err
    assert SECRET not in done.out + done.err


@given(PASSWORDS)
def test_only_the_password_is_removed(password):
    rest = {"user": "a@b", "host": "::1", "port": "5432", "dbname": "name"}
    encoded = quote(password, safe="")
    for address in (
        make_dsn(password=password, **rest),
        f"postgresql://a%40b:{encoded}@[::1]:5432/name",
        f"postgresql://[::1]:5432/name?password={encoded}&user=a@b",
        f"postgresql://[::1]:5432/name?user=a@b&password={encoded}",
    ):
        assert addresses.parse(address) == rest | {"password": password}
        assert parse_dsn(addresses.without_password(address)) == rest


@given(PASSWORDS)
def test_an_unescaped_password_is_refused_or_removed(password):
    for address in (f"postgresql://ana:{password}@host:5432/name", f"password={password} host=h"):
        try:
            addresses.parse(address)
        except UsageError as error:
            assert SECRET not in str(error)
        else:
            assert SECRET not in addresses.without_password(address)
