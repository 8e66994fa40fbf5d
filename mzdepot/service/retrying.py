"""Answers a request anew when its host fails. No route writes, so that is always safe."""

import functools
import inspect
from collections.abc import Callable
from typing import Any

from fastapi.routing import APIRoute

from mzdepot.service.pool import HostLostError

_RETRIES = 2


class RetryingRoute(APIRoute):
    def __init__(self, path: str, endpoint: Callable[..., Any], **settings: Any) -> None:
        # A router that is included in another has its routes made again.
        is_left_alone = inspect.iscoroutinefunction(endpoint) or hasattr(endpoint, "__wrapped__")
        super().__init__(path, endpoint if is_left_alone else _retrying(endpoint), **settings)


def _retrying(answer: Callable[..., Any]) -> Callable[..., Any]:
    @functools.wraps(answer)
    def attempt(*arguments: Any, **named: Any) -> Any:
        for _ in range(_RETRIES):
            try:
                return answer(*arguments, **named)
            except HostLostError:
                continue
        return answer(*arguments, **named)

    return attempt
