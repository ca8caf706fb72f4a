"""How a formula says that it has no figure."""


class OutOfRange(Exception):
    """A case lies outside a standard's range. The message gives the cause, as a clause."""

    def __init__(self, cause: str, value: float | None = None, limit: float | None = None) -> None:
        super().__init__(cause)
        self.value, self.limit = value, limit


def require_within(what: str, value: float, least: float, most: float, unit: str = "", advice: str = "") -> None:
    """Raise unless a quantity lies in the range of a formula."""
    if not least <= value <= most:
        unit, advice = unit and f" {unit}", advice and f"; {advice}"
        cause = f"{what} is {value:.4g}{unit}, outside the range of {least:.4g} to {most:.4g}{unit}{advice}"
        raise OutOfRange(cause, value, min(max(value, least), most))
