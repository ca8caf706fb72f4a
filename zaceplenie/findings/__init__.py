"""The one path by which errors, warnings and notes reach the user."""

from zaceplenie.findings.codes import Severity
from zaceplenie.findings.finding import (
    Change,
    Finding,
    Remedy,
    SpecError,
    error,
    fault,
    note,
    warning,
    within,
)

__all__ = ["Change", "Finding", "Remedy", "Severity", "SpecError", "error", "fault", "note", "warning", "within"]
