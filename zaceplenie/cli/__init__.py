"""The command line: arguments, progress and exit codes."""

from zaceplenie.cli.app import main

__all__ = ["main"]
