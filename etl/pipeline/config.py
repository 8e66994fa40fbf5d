"""The config file: where each source comes from, and which ones a refresh covers."""

import os
import tomllib
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from etl.download.client import Patience
from etl.download.origin import InputOrigin
from etl.sources.registry import find_source
from warehouse.errors import InputError, UsageError
from warehouse.files import protect
from warehouse.server.layout import default_home

MAX_TIMEOUT_SECONDS = 3600
MAX_RETRIES = 100


@dataclass(frozen=True)
class Config:
    refresh: tuple[str, ...] | None = None
    """The sources that a refresh covers, if the file says."""
    origins: Mapping[str, InputOrigin] = field(default_factory=dict)
    mine_database: str | None = None
    patience: Patience = field(default_factory=Patience)


def read_config(given: str | os.PathLike[str] | None = None) -> Config:
    """The given file, else MZDEPOT_CONFIG, else config.toml in MZDEPOT_HOME if there is one."""
    chosen = given or os.environ.get("MZDEPOT_CONFIG")
    path = Path(chosen).expanduser() if chosen else default_home() / "config.toml"
    if not chosen and not path.exists():
        return Config()
    try:
        protect(path)
        settings = tomllib.loads(path.read_text(encoding="utf-8-sig"))
        return _to_config(settings, path.absolute().parent)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}.") from None
    except UnicodeDecodeError:
        raise InputError(f"{path}: the file is not UTF-8 text.") from None
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise InputError(f"{path}: not valid TOML: {error}.") from None
    except UsageError as error:
        raise InputError(f"{path}: {error}") from None


def _to_config(settings: dict[str, Any], folder: Path) -> Config:
    _require_table(settings, "the file", ("refresh", "timeout_seconds", "retries", "sources"))
    sections = settings.get("sources", {})
    if not isinstance(sections, dict):
        raise UsageError("`sources` holds sections such as [sources.hmdb]. To list, use `refresh`.")
    origins, mine_database = {}, None
    for title, section in sections.items():
        source, place = find_source(title).name, f"[sources.{title}]"
        keys = ["url", "path", "paths", *(["database"] if source == "mine" else [])]
        _require_table(section, place, keys)
        if "database" in section:
            mine_database = _text(section.pop("database"), f"`database` in {place}")
        if section:
            origins[source] = _to_origin(section, place, folder)
    covered = None
    if "refresh" in settings:
        covered = tuple(find_source(name).name for name in _texts(settings["refresh"], "`refresh`"))
    return Config(covered, origins, mine_database, _to_patience(settings))


def _to_origin(section: dict[str, Any], place: str, folder: Path) -> InputOrigin:
    if len(section) > 1:
        raise UsageError(f"{place} takes one of `url`, `path` and `paths`.")
    [(key, value)] = section.items()
    if key == "url":
        return InputOrigin.parse(_text(value, f"`url` in {place}"), folder)
    origins = [InputOrigin.parse(text, folder) for text in _texts(value, f"`{key}` in {place}")]
    if any(origin.url for origin in origins):
        raise UsageError(f"`{key}` in {place} holds a URL. Give it as `url`.")
    return InputOrigin(tuple(path for origin in origins for path in origin.paths))


def _to_patience(settings: dict[str, Any]) -> Patience:
    timeout_seconds = settings.get("timeout_seconds", Patience.timeout_seconds)
    if type(timeout_seconds) not in (int, float) or not 0 < timeout_seconds <= MAX_TIMEOUT_SECONDS:
        raise UsageError(f"`timeout_seconds` is a number above 0, up to {MAX_TIMEOUT_SECONDS}.")
    retries = settings.get("retries", Patience.retries)
    if type(retries) is not int or not 0 <= retries <= MAX_RETRIES:
        raise UsageError(f"`retries` is a whole number from 0 to {MAX_RETRIES}.")
    return Patience(timeout_seconds, retries)


def _require_table(value: object, place: str, keys: Collection[str]) -> None:
    if not isinstance(value, dict):
        raise UsageError(f"{place} must be a section, with the keys: {', '.join(keys)}.")
    if unknown := [key for key in value if key not in keys]:
        hint = " A source's section is written [sources.hmdb]." if "sources" in keys else ""
        raise UsageError(
            f'unknown key "{unknown[0]}" in {place}. Choose from: {", ".join(keys)}.{hint}'
        )


def _text(value: object, place: str) -> str:
    if not isinstance(value, str):
        raise UsageError(f"{place} must be text in quotes.")
    return value


def _texts(value: object, place: str) -> list[str]:
    if value == []:
        raise UsageError(f"{place} is empty.")
    return [_text(each, place) for each in (value if isinstance(value, list) else [value])]
