"""A PostgreSQL warehouse of metabolites, with LC-MS annotation done in SQL.

Every function that uses a warehouse takes `db`: a URL, or "demo". Without it, MZDEPOT_URL
applies, and then the embedded warehouse.
"""

import importlib
import importlib.util
from typing import TYPE_CHECKING

from mzdepot.shadowing import refuse_if_shadowed

refuse_if_shadowed()

if TYPE_CHECKING:
    from mzdepot.api import *  # noqa: F403
else:
    # Loaded on first use, so that a command pays only for the modules that it needs.
    def __getattr__(name: str) -> object:
        # `from mzdepot import submodule` asks here first.
        if name.isidentifier() and not importlib.util.find_spec(f"mzdepot.{name}"):
            api = importlib.import_module("mzdepot.api")
            if name in ("__all__", *api.__all__):
                return getattr(api, name)
        raise AttributeError(f"module 'mzdepot' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return list(__getattr__("__all__"))
