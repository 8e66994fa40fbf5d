"""The REST routes of CEU Mass Mediator (CMM), with its fields and conventions."""

from fastapi import FastAPI

from mzdepot.service.cmm import analyses, compounds, gcms, masses, mobility, pathways

_PREFIXES = ("/api/v3", "/api", "/mediator/api/v3", "/mediator/api")


def add_routes(app: FastAPI) -> None:
    for prefix in _PREFIXES:
        for topic in (masses, compounds, analyses, pathways, mobility, gcms):
            app.include_router(
                topic.router, prefix=prefix, include_in_schema=prefix == _PREFIXES[0]
            )
        app.add_api_route(f"{prefix}/test", _test, include_in_schema=False)


async def _test() -> dict[str, str]:
    return {"debug": "on"}
