"""The exceptions of this package."""


class GeometryError(ValueError):
    """The given values describe no curve. `key` names the argument at fault, where there is one."""

    def __init__(self, message: str, key: str = "") -> None:
        super().__init__(message)
        self.key = key


class NotConverged(GeometryError):
    """An iteration has not met its tolerance."""
