import os
import subprocess
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).parents[2]


def test_the_wheel_makes_the_report_outside_the_checkout(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    shipped = tmp_path / "site" / "zaceplenie"
    for source in (*(ROOT / "specs").rglob("*.yaml"), *(ROOT / "schemas").iterdir()):
        assert (shipped / source.relative_to(ROOT)).read_bytes() == source.read_bytes()

    script = (
        "import primitives, zaceplenie, zaceplenie.cli.app as cli;"
        "assert 'site' in primitives.__file__ and 'site' in zaceplenie.__file__;"
        "cli.app(['examples', '-o', 'examples'], standalone_mode=False);"
        "cli.app(['report', 'examples/gears/spur.yaml'])"
    )
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=environment, check=True)
    assert "Root stress" in (tmp_path / "spur.html").read_text(encoding="utf-8")
