"""Run `zaceplenie watch` as a user does, and listen to it as its page does."""

import json
import os
import signal
import subprocess
import sys
from contextlib import contextmanager
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

ROOT = Path(__file__).parents[2]
PATIENCE = 90
"""Seconds."""


class Watch:
    """A running server. Its key is kept in a folder beside the spec's, and not in the user's."""

    def __init__(self, spec, port=0):
        self.spec = spec
        command = [sys.executable, "-m", "zaceplenie", "watch", spec, "--no-browser", "--port", str(port)]
        environment = os.environ | {"XDG_CACHE_HOME": f"{spec.parent}-cache"}
        self.process = subprocess.Popen(
            command,
            cwd=ROOT,
            env=environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
        )
        self.address = self.process.stdout.readline().strip()
        assert self.address, self.process.stderr.read()
        self.port, self.query = urlsplit(self.address).port, urlsplit(self.address).query

    def ask(self, path, body=None, **headers):
        """The response to a GET, or to a POST of this body. The path gets the token unless it has a `?`."""
        connection = HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)
        path = path if "?" in path else f"{path}?{self.query}"
        connection.request("GET" if body is None else "POST", path, body if body is None else json.dumps(body), headers)
        return connection.getresponse()

    def listen(self):
        """A function that waits for the next piece of a name whose value passes a test, and gives the value."""
        lines = (line for line in self.ask("/events") if line.startswith(b"data:"))

        def next_piece(name, test=lambda value: True):
            pieces = (json.loads(line[5:]).get(name) for line in lines)
            return next(piece["value"] for piece in pieces if piece and test(piece["value"]))

        return next_piece

    @property
    def workers(self):
        """The ids of the server's child processes, the oldest first. Linux only."""
        tasks = Path(f"/proc/{self.process.pid}/task")
        return [int(child) for file in tasks.glob("*/children") for child in file.read_text().split()]

    def stop(self):
        """Press Ctrl-C. The exit code, and what was printed to standard error."""
        self.process.send_signal(signal.SIGINT)
        try:
            errors = self.process.communicate(timeout=PATIENCE)[1]
        finally:
            self.process.kill()
        return self.process.returncode, errors


@contextmanager
def watching(spec, port=0):
    """A server that must end cleanly, having complained of nothing."""
    server = Watch(spec, port)
    try:
        yield server
    finally:
        code, errors = server.stop()
        print(errors, file=sys.stderr, end="")
    assert (code, errors) == (0, f"Watching {spec}. Press Ctrl-C to stop.\n")


def edit(file, old, new):
    """Replace some text, saving by renaming as many editors do."""
    text = file.read_text(encoding="utf-8")
    assert old in text
    draft = file.with_name(f"{file.name}~")
    draft.write_text(text.replace(old, new, 1), encoding="utf-8")
    draft.replace(file)
