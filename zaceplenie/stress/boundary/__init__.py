"""Root stress of any tooth by boundary elements."""

from zaceplenie.stress.boundary.model import BoundaryModel

__all__ = ["BoundaryModel"]
