"""One label for each period, however many sheets or headings name it."""

from contextlib import suppress
from functools import lru_cache

from whynotch.cases.model import KeyPath
from whynotch.cases.periods import Period, read_period
from whynotch.reading.number_formats import FormattedText
from whynotch.reading.words import quoted

_read_period = lru_cache(maxsize=1024)(read_period)


def period_in(cell: str) -> Period:
    """As the cell shows it: analysts often type 2026, and let a format add the E. Raises ValueError."""
    if isinstance(cell, FormattedText):
        with suppress(ValueError):
            return _read_period(cell.shown)
    return _read_period(str(cell))


def plain_label(period: Period) -> str:
    """The same for all labels of one period."""
    return f"{period.year}F" if period.is_forecast else str(period.year)


class PeriodLabels:
    """Paths hold plain labels until all is read. Then `2023/24` on one sheet stands for `2024` on the others."""

    def __init__(self) -> None:
        self._used: dict[str, Period] = {}

    def use(self, period: Period) -> str | None:
        """The fault, if figures are already given for another period of the same number."""
        key = plain_label(period)
        known = self._used.setdefault(key, period)
        if known.label == key:
            self._used[key] = period
        elif period.label != key and (period.kind != known.kind or len({period.end, known.end} - {None}) > 1):
            return f"{quoted(known.label)} and {quoted(period.label)} are two labels for one period. Use one."
        return None

    def labelled(self, path: KeyPath) -> KeyPath:
        known = self._used.get(str(path[1])) if len(path) > 1 and path[0] == "years" else None
        return ("years", known.label, *path[2:]) if known else path
