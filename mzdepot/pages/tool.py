"""A page with a form above its result."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from http import HTTPStatus
from typing import Literal

from fastapi import APIRouter, Request, Response

from mzdepot.pages.fields import Section
from mzdepot.pages.forms import Form, Submission, Submitted
from mzdepot.pages.rendering import render
from mzdepot.service import limits, notices
from mzdepot.service.limits import LimitError
from mzdepot.service.pool import Warehouse
from mzdepot.service.readers import Readers, UploadReaders
from warehouse.connection import Connection
from warehouse.errors import InputError, UsageError

Outcome = Mapping[str, object] | Response
"""What the template shows, or a download."""


@dataclass(frozen=True)
class Tool:
    path: str
    template: str
    sections: Callable[[Connection], Sequence[Section]]
    run: Callable[[Connection, Form], Outcome]
    demo: Mapping[str, str] = field(default_factory=dict)
    method: Literal["get", "post"] = "get"
    has_library: Callable[[Connection], bool] = lambda connection: True
    read_uploads: Callable[[Readers, Form], None] = lambda readers, form: None
    """Fills `form.contents` before `run`, while the request holds no connection."""
    runs_unasked: bool = False
    seconds: float = limits.STATEMENT_SECONDS


def add_tool(router: APIRouter, tool: Tool) -> None:
    def answer(
        request: Request, warehouse: Warehouse, readers: UploadReaders, submission: Submitted
    ) -> Response:
        is_demo = "demo" in submission.texts
        if is_demo:
            submission = Submission({name: [text] for name, text in tool.demo.items()})
        form = Form([], submission)
        warnings: list[str] = []

        def show(connection: Connection, status: int, outcome: Outcome | None = None) -> Response:
            return render(
                request,
                connection,
                tool.template,
                status,
                tool=tool,
                form=form,
                result=outcome,
                notices=[form.reworded(warning) for warning in notices.shortened(warnings)],
                is_demo=is_demo,
                has_library=tool.has_library(connection),
            )

        try:
            with warehouse.reading(tool.seconds) as connection:
                form = Form(tool.sections(connection), submission)
                if not (submission.texts or submission.files or tool.runs_unasked):
                    return show(connection, HTTPStatus.OK)
                form.read()
                if form.errors:
                    return show(connection, HTTPStatus.UNPROCESSABLE_ENTITY)
                if not tool.has_library(connection):
                    return show(connection, HTTPStatus.OK)
            with notices.collecting(warnings):
                tool.read_uploads(readers, form)
                with warehouse.reading(tool.seconds) as connection:
                    outcome = tool.run(connection, form)
                    if isinstance(outcome, Response):
                        return outcome
                    return show(connection, HTTPStatus.OK, outcome)
        except (InputError, UsageError) as error:
            form.refuse(error)
            status = HTTPStatus.UNPROCESSABLE_ENTITY
        except LimitError as error:
            form.errors[None] = str(error)
            status = HTTPStatus.REQUEST_ENTITY_TOO_LARGE
        # The failed search has ended its transaction.
        with warehouse.reading() as connection:
            return show(connection, status)

    router.add_api_route(tool.path, answer, methods=sorted({"GET", tool.method.upper()}))
