"""The routes of the live page, and the server that runs them. No route takes a path."""

import asyncio
import json
import os
import re
import secrets
import socket
import zlib
from collections.abc import AsyncIterator, Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import uvicorn
from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response, StreamingResponse
from starlette.routing import Route

from zaceplenie.preview.access import HOST, RESUME, Access
from zaceplenie.preview.live import LiveSpec
from zaceplenie.preview.pages import page_html
from zaceplenie.preview.text import NUMBER

_PORTS = range(20_000, 30_000)
_ENDINGS = "dxf", "stl", "html"
_QUANTITY = re.compile(rf"{NUMBER.pattern}(?: [\w·/²³%]{{1,8}})?")
_ASSETS = "spots.css", "live.css", "spots.js", "changes.js", "fields.js", "live.js"
_HEADERS = [("cache-control", "no-store"), ("referrer-policy", "same-origin"), ("x-content-type-options", "nosniff")]
_POLICY = (
    "default-src 'none'; script-src 'nonce-{}'; style-src 'unsafe-inline'; img-src data:; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_LAST_SECONDS = 2


def serve(spec: Path, port: int | None, announce: Callable[[str], None]) -> None:
    """Serve the live page of a spec until Ctrl-C. `announce` is given its address once that can be opened."""
    with _listener(spec, port) as listener:
        access = Access(spec, listener.getsockname()[1])
        announce(access.address)
        asyncio.run(_run(LiveSpec(spec), access, listener))


def application(live: LiveSpec, access: Access) -> Starlette:
    """The page, its stream of pieces, and what its controls ask for."""

    async def page(request: Request) -> Response:
        nonce = secrets.token_urlsafe(16)
        text = page_html("live.html", _ASSETS, file=live.path.name, nonce=nonce, ticket=access.ticket)
        return HTMLResponse(text, headers={"content-security-policy": _POLICY.format(nonce)})

    async def events(request: Request) -> Response:
        async def lines() -> AsyncIterator[str]:
            async for pieces in live.updates():
                yield f"data: {json.dumps({name: each._asdict() for name, each in pieces.items()})}\n\n"

        return StreamingResponse(lines(), media_type="text/event-stream")

    async def turn(request: Request) -> Response:
        asked = await _asked(request)
        live.turn(_numbers(asked), bool(asked.get("begins")))
        return JSONResponse({})

    async def save(request: Request) -> Response:
        asked = await _asked(request)
        return JSONResponse(live.save(_numbers(asked), str(asked.get("digest"))))

    async def download(request: Request) -> Response:
        asked = await _asked(request)
        if asked.get("ending") not in _ENDINGS or not isinstance(asked.get("part"), str | None):
            raise HTTPException(400)
        return JSONResponse(await live.download(asked["ending"], asked.get("part")))

    async def resume(request: Request) -> Response:
        return JSONResponse({"token": access.token})

    posts = {"/turn": turn, "/save": save, "/download": download, RESUME: resume}
    routes = [Route(path, answer, methods=["POST"]) for path, answer in posts.items()]
    return Starlette(routes=[Route("/", page), Route("/events", events), *routes])


async def _asked(request: Request) -> dict[str, Any]:
    with suppress(ValueError):
        if isinstance(asked := await request.json(), dict):
            return asked
    raise HTTPException(400)


def _numbers(asked: dict[str, Any]) -> dict[str, str]:
    """The turned numbers of a request. Nothing else may reach the file."""
    numbers = asked.get("numbers")
    if not isinstance(numbers, dict) or not all(
        isinstance(v, str) and _QUANTITY.fullmatch(v) for v in numbers.values()
    ):
        raise HTTPException(400)
    return numbers


def _listener(spec: Path, port: int | None) -> socket.socket:
    """By default a spec gets the same port each time, if that is free, so that its page finds a restarted server."""
    if port is None:
        with suppress(OSError):
            return socket.create_server((HOST, _PORTS[zlib.crc32(os.fsencode(spec.resolve())) % len(_PORTS)]))
    try:
        return socket.create_server((HOST, port or 0))
    except OSError as error:
        cause = os.strerror(error.errno or 0).lower()
        raise OSError(
            error.errno, f"cannot listen on port {port}: {cause}; leave out --port, or give another"
        ) from None


class _Server(uvicorn.Server):
    """It ends the streams of its pages, which it would otherwise wait for."""

    live: LiveSpec

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        self.live.close()
        await super().shutdown(sockets)


async def _run(live: LiveSpec, access: Access, listener: socket.socket) -> None:
    # Small answers must not wait to be gathered. Connections inherit this.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    config = uvicorn.Config(
        access.guarding(application(live, access)),
        log_level="error",
        lifespan="off",
        ws="none",
        proxy_headers=False,
        headers=_HEADERS,
        timeout_graceful_shutdown=_LAST_SECONDS,
    )
    server = _Server(config)
    server.live = live
    work = asyncio.create_task(live.run())
    work.add_done_callback(lambda _: setattr(server, "should_exit", True))
    try:
        await server.serve([listener])
    finally:
        work.cancel()
        with suppress(asyncio.CancelledError):
            await work
