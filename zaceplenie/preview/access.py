"""Who may use the live page: only a browser on this machine that was given its address."""

import hashlib
import hmac
import os
import secrets
from contextlib import suppress
from pathlib import Path

from starlette.requests import HTTPConnection
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Receive, Scope, Send

HOST = "127.0.0.1"
RESUME = "/resume"
_KEY_BYTES = 32


class Access:
    """The token is new in each run. A page that has had it holds a `ticket`, for which a later run gives its own."""

    def __init__(self, spec: Path, port: int) -> None:
        self.host = f"{HOST}:{port}"
        self.token = secrets.token_urlsafe(24)
        self.ticket = hmac.new(
            _users_key(), os.fsencode(f"{port} {os.path.realpath(spec)}"), hashlib.sha256
        ).hexdigest()

    @property
    def address(self) -> str:
        """The page's address, with its token."""
        return f"http://{self.host}/?token={self.token}"

    def admits(self, request: HTTPConnection) -> bool:
        """Whether a request names this server, comes from no other site, and has the secret for its path."""
        secret = self.ticket if request.scope["path"] == RESUME else self.token
        return (
            request.headers.getlist("host") == [self.host]
            and request.headers.getlist("origin") in ([], [f"http://{self.host}"])
            and hmac.compare_digest(request.query_params.get("token", "").encode(), secret.encode())
        )

    def guarding(self, app: ASGIApp) -> ASGIApp:
        """The application, with all other requests refused."""

        async def guarded(scope: Scope, receive: Receive, send: Send) -> None:
            refusal = PlainTextResponse("Open the address that `zaceplenie watch` printed.", 403)
            await (app if self.admits(HTTPConnection(scope)) else refusal)(scope, receive, send)

        return guarded


def _users_key() -> bytes:
    """Random bytes that only this user can read. Where they cannot be kept, a page does not outlive its server."""
    key = secrets.token_bytes(_KEY_BYTES)
    with suppress(OSError, RuntimeError):
        cache = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
        file = Path(cache, "zaceplenie", "preview.key")
        file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with open(file, "a+b", opener=lambda name, flags: os.open(name, flags, 0o600)) as stream:
            if stream.tell() < _KEY_BYTES:
                stream.write(key)
            stream.seek(0)
            return stream.read(_KEY_BYTES)
    return key
