"""The server as a process: whom it answers, what it follows, and what it survives."""

import json
import os
import signal
import socket
import sys

import pytest
from typer.testing import CliRunner

from tests.support.watching import ROOT, edit, watching
from zaceplenie.cli.app import app

pytestmark = [pytest.mark.slow, pytest.mark.skipif(sys.platform != "linux", reason="Workers are found in /proc.")]
GEAR = "version: 1\nkind: gear\nmodule: 2\nteeth: 30\ntool: {profile: tools/hob.yaml, mirror: true}\n"


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    spec = tmp_path_factory.mktemp("watched") / "gear.yaml"
    spec.write_text(GEAR)
    with watching(spec) as server:
        yield server


@pytest.fixture
def server(running):
    hob = running.spec.parent / "tools" / "hob.yaml"
    hob.parent.mkdir(exist_ok=True)
    hob.write_bytes((ROOT / "specs/profiles/iso-rack.yaml").read_bytes())
    running.spec.write_text(GEAR)
    running.next_piece = running.listen()
    running.next_piece("facts", has_teeth(30))
    return running


def has_teeth(count):
    return lambda facts: f">{count}<" in facts


def test_only_its_own_page_is_answered(server):
    own = f"127.0.0.1:{server.port}"
    assert server.address.startswith(f"http://{own}/?token=")
    assert server.ask("/", Origin=f"http://{own}").status == 200
    for path, body in [("/", None), ("/events", None), ("/save", {}), ("/turn", {}), ("/download", {})]:
        for query in ("?", "?token=", "?token=%C3%A9", f"?{server.query[:-1]}"):
            assert server.ask(path + query, body).status == 403
        for header in ({"Host": "example.invalid"}, {"Origin": "http://example.invalid"}, {"Origin": "null"}):
            assert server.ask(path, body, **header).status == 403
    assert server.ask("/resume", {}).status == 403


def test_no_file_is_served_by_its_path(server):
    for path in ("/gear.yaml", "/tools/hob.yaml", "/../gear.yaml", str(server.spec)):
        assert server.ask(path).status == 404
    assert server.ask("/download", {"ending": "yaml"}).status == 400


def test_only_numbers_reach_the_file(server):
    for body in ({"numbers": {"teeth": "3\nshift: 1"}}, {"numbers": {"teeth": 3}}, {"numbers": []}, []):
        assert server.ask("/save", body).status == 400
    assert "has changed" in json.load(server.ask("/save", {"numbers": {"teeth": "3"}, "digest": "old"}))["refused"]
    assert server.spec.read_text() == GEAR


def test_a_named_file_is_followed_even_through_the_loss_of_its_folder(server):
    hob = server.spec.parent / "tools" / "hob.yaml"
    edit(hob, "radius: rho", "radius: rh")
    assert "hob.yaml, line 12" in server.next_piece("findings", lambda text: "unknown_name" in text)
    hob.parent.rename(hob.parent.with_name("moved"))
    server.next_piece("findings", lambda text: "missing_file" in text)
    hob.parent.with_name("moved").rename(hob.parent)
    edit(hob, "radius: rh", "radius: rho")
    server.next_piece("sound", bool)


def test_a_worker_that_hangs_gives_way_to_a_newer_edit(server):
    hung = server.workers[0]
    os.kill(hung, signal.SIGSTOP)
    edit(server.spec, "teeth: 30", "teeth: 31")
    server.next_piece("status", lambda status: status == "Drawing…")
    assert server.ask("/").status == 200
    edit(server.spec, "teeth: 31", "teeth: 32")
    server.next_piece("facts", has_teeth(32))
    assert hung not in server.workers


def test_a_worker_that_dies_is_told_of_and_replaced(server):
    server.next_piece("status", lambda status: not status)
    workers = server.workers
    for each in workers:
        os.kill(each, signal.SIGSTOP)
    edit(server.spec, "teeth: 30", "teeth: 31")
    server.next_piece("status", lambda status: status == "Drawing…")
    for each in workers:
        os.kill(each, signal.SIGKILL)
    server.next_piece("findings", lambda text: 'data-code="limit"' in text)
    edit(server.spec, "teeth: 31", "teeth: 33")
    server.next_piece("facts", has_teeth(33))


def test_a_port_that_is_taken():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        ran = CliRunner().invoke(app, ["watch", str(ROOT / "specs/gears/spur.yaml"), "--port", str(port)])
    assert (ran.exit_code, f"cannot listen on port {port}" in ran.stderr) == (2, True)
