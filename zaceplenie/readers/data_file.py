"""A file of data, as every reader takes it."""

from pathlib import PurePath

from attrs import field, frozen

from zaceplenie.readers.text import decode


@frozen
class DataFile:
    """A drawing, point list or table that a spec names. It is read once, when the spec is loaded."""

    name: str = field(eq=False)
    content: bytes = field(repr=False)

    @property
    def suffix(self) -> str:
        """The ending of its name in lower case, such as `.dxf`."""
        return PurePath(self.name).suffix.lower()

    @property
    def text(self) -> str:
        """Its text, in whatever encoding it was saved."""
        return decode(self.content)
