import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from etl.download.client import Patience
from etl.download.origin import InputOrigin
from etl.pipeline.config import Config, read_config
from tests.commands import ROOT
from warehouse.errors import InputError, UsageError


def test_the_example_in_the_manual(tmp_path):
    manual = (ROOT / "docs" / "maintenance.md").read_text()
    path = tmp_path / "config.toml"
    path.write_text(re.search(r"```toml\n(.*?)```", manual, re.DOTALL)[1], encoding="utf-8-sig")
    assert read_config(path) == Config(
        refresh=("hmdb", "lipidmaps", "kegg", "library:standards"),
        origins={
            "hmdb": InputOrigin((Path("/data/hmdb_metabolites.zip"),)),
            "lipidmaps": InputOrigin(url="https://mirror.example.org/LMSD.sdf.zip"),
            "library:standards": InputOrigin(
                (tmp_path / "positive.msp", tmp_path / "negative.msp")
            ),
        },
        mine_database="ymdb_lte600_500mcy_2_1_0",
        patience=Patience(timeout_seconds=60),
    )


def test_only_the_default_file_may_be_absent(tmp_path, monkeypatch):
    assert read_config() == Config()
    monkeypatch.setenv("MZDEPOT_CONFIG", str(tmp_path / "typo.toml"))
    with pytest.raises(InputError, match=r"typo\.toml: No such file"):
        read_config()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[hmdb]", 'unknown key "hmdb" in the file'),
        ("sources.hmdb.ulr = 'x'", 'unknown key "ulr" in [sources.hmdb]'),
        ("sources.kegg.database = 'x'", 'unknown key "database"'),
        ("[sources.hmbd]", 'no source "hmbd"'),
        ("refresh = ['hmbd']", 'no source "hmbd"'),
        ("refresh = []", "is empty"),
        ("sources = ['hmdb']", "use `refresh`"),
        ("sources.hmdb = 'x'", "must be a section"),
        ("sources.hmdb = {url = 'x', path = 'y'}", "takes one of"),
        ("sources.hmdb.paths = [1]", "must be text"),
        ("sources.hmdb.path = 'https://a:secret@mirror.invalid/x'", "Give it as `url`"),
        ("sources.hmdb.url = 'https://a:secret/@mirror.invalid/x'", "%2F"),
        ("sources.hmdb.url = 'ftp://a:secret@mirror.invalid/x'", "not with ftp"),
        ("\nsources.hmdb.url = https://a:secret@mirror.invalid/x", "line 2"),
        ("retries = true", "whole number"),
        ("timeout_seconds = nan", "above 0"),
    ],
)
def test_a_mistake_is_named(tmp_path, text, cause):
    path = tmp_path / "config.toml"
    path.write_text(text)
    with pytest.raises(InputError, match=re.escape(cause)) as raised:
        read_config(path)
    assert str(raised.value).startswith(str(path))
    assert "secret" not in str(raised.value)


@given(st.text(":/@?#\\% 1a[", max_size=4), st.text(":/@?#\\% 1a]", max_size=4))
def test_no_password_survives_in_the_public_url(before, after):
    try:
        shown = InputOrigin.parse(f"https://me:{before}secret{after}@mirror.invalid/x").public_url
    except UsageError as error:
        shown = str(error)
    assert "secret" not in shown
