"""Says which extra is missing, before an import fails."""

from importlib.util import find_spec

from warehouse.errors import MissingExtraError

_SERVE_MODULES = ("fastapi", "fastapi_swagger", "jinja2", "python_multipart", "uvicorn")


def require_serve(task: str) -> None:
    if not all(map(find_spec, _SERVE_MODULES)):
        raise MissingExtraError(task, "serve")
