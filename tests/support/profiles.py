"""Short ways to analyse a profile or a gear, and to catch its fault."""

import pytest

import zaceplenie


def analysed(kind="profile", **keys):
    return zaceplenie.analyze(zaceplenie.load({"version": 1, "kind": kind, **keys}))


def refusal(kind="profile", **keys):
    """The first error that the spec gets."""
    with pytest.raises(zaceplenie.SpecError) as caught:
        analysed(kind, **keys)
    return next(finding for finding in caught.value.findings if finding.severity == "error")


def messages(result, code):
    return " ".join(finding.message for finding in result.findings if finding.code == code)


def saved(path, points, digits=12):
    """The name of a point list that holds these complex points."""
    path.write_text("".join(f"{point.real:.{digits}f},{point.imag:.{digits}f}\n" for point in points))
    return str(path)
