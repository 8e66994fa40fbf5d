"""Our own API. Its fields are those of the SQL functions."""

from fastapi import FastAPI

from mzdepot.service.v1 import analyses, compounds, features, history, spectra


def add_routes(app: FastAPI) -> None:
    for topic in (compounds, features, spectra, analyses, history):
        app.include_router(topic.router, prefix="/v1")
