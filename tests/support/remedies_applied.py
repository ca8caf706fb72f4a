"""Writing a finding's remedies into its spec, to see that they hold what they promise."""

import zaceplenie
from zaceplenie.spec.editing import changed


def findings_of(spec):
    try:
        return zaceplenie.analyze(spec).findings
    except zaceplenie.SpecError as error:
        return error.findings


def assert_remedies_work(spec, finding, findings):
    """The finding goes, no error stays, and each new warning is one that the advice names."""
    for remedy in finding.remedies:
        left = [each for each in findings_of(changed(spec, dict(remedy.changes))) if each.severity != "note"]
        assert not [each for each in left if each.code == finding.code or each.severity == "error"], finding
        assert {each.code for each in left} <= {each.code for each in findings} | set(remedy.brings), finding
        assert all(code in finding.message for code in remedy.brings)
