"""The interactive documentation, which loads nothing from elsewhere."""

from fastapi import FastAPI, Response
from fastapi.openapi.docs import get_swagger_ui_html
from fastapi.staticfiles import StaticFiles

_PAGE = "/v1/docs"


def add_documentation(app: FastAPI) -> None:
    @app.get(_PAGE, include_in_schema=False)
    async def documentation() -> Response:
        # Relative addresses also work behind a proxy that adds a prefix.
        return get_swagger_ui_html(
            openapi_url="openapi.json",
            title="mzdepot API",
            swagger_js_url="docs/swagger-ui-bundle.js",
            swagger_css_url="docs/swagger-ui.css",
            swagger_favicon_url="docs/favicon-32x32.png",
            swagger_ui_parameters={"validatorUrl": None, "tryItOutEnabled": True},
        )

    app.mount(_PAGE, StaticFiles(packages=[("fastapi_swagger", "resources")]))
