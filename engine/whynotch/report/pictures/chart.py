"""A chart as shapes, and as the table that stands for it where there are no pictures."""

from collections.abc import Callable, Iterator
from itertools import pairwise

from whynotch.report.blocks import Chart, Row, Table
from whynotch.report.markup import plain
from whynotch.report.phrases import phrase
from whynotch.report.pictures.lettering import broken
from whynotch.report.pictures.shapes import Dot, Label, Picture, Rectangle, Shape, Stroke

_HEIGHT, _TOP, _FOOT, _LINE = 175, 22, 32, 13
_NARROWEST, _STEP, _LETTER, _BESIDE = 228, 38, 6, 72
_LEAST_RANGE = 0.4  # of the largest value, so that a thin cushion is not stretched to look like a thick one
_STEEP = 18  # a line that rises this far to its next point would run through a label above it


def tabulated(chart: Chart) -> Table:
    rows = [Row([_period(point.label, point.forecast), point.text]) for point in chart.points]
    note = " ".join([*(phrase("chart.level", level=level.text) for level in chart.levels), chart.note]).strip()
    return Table(chart.title, [chart.across or phrase("chart.period"), phrase("chart.value")], "lr", rows, note)


def plotted(chart: Chart) -> Picture:
    """Every point carries its value, so there is no axis to read. Forecasts are hollow, dashed and on a band."""
    step = max(_STEP, _NARROWEST // max(len(chart.points), 1))
    longest = max((len(word) for point in chart.points for word in plain(point.label).split()), default=0)
    step = max(step, longest * _LETTER + 8)
    width, floor = max(step * len(chart.points), _NARROWEST), _HEIGHT - _FOOT
    height_of = _scale(chart, floor)
    shapes = [*_background(chart, step, floor), Stroke(0, floor, width, floor, "axis")]
    shapes += [Stroke(0, height_of(each.value), width, height_of(each.value), "level") for each in chart.levels]
    shapes += _series(chart, step, floor, height_of)
    names = list(_level_names(chart, width + 4, height_of))
    said = [f"{_period(point.label, point.forecast)}: {point.text}" for point in chart.points]
    description = plain("; ".join([chart.title, *said, *(level.text for level in chart.levels)]))
    return Picture(
        width + (_BESIDE if names else 0), max([_HEIGHT, *(name.y for name in names)]), shapes + names, description
    )


def _level_names(chart: Chart, x: int, height_of: Callable[[float], int]) -> Iterator[Label]:
    """Each beside its own line, and below the one before."""
    y = 0
    for level in sorted(chart.levels, key=lambda level: -level.value):
        lines = broken(plain(level.text), _BESIDE - 4, 11, 6)
        y = max(y, height_of(level.value) - _LINE * len(lines) // 2 - 3)
        for line in lines:
            yield Label(x, y := y + _LINE, line, "start", "level")


def _period(label: str, forecast: bool) -> str:
    return phrase("chart.forecast-period", period=label) if forecast else label


def _scale(chart: Chart, floor: int) -> Callable[[float], int]:
    values = [each.value for each in chart.points if each.value is not None] + [each.value for each in chart.levels]
    values += [0.0] if chart.bars or not values else []
    low, high = min(values), max(values)
    spare = 0 if chart.bars else max(max(abs(low), abs(high)) * _LEAST_RANGE - (high - low), 0) / 2
    low, high = low - spare, high + spare
    bottom = floor if chart.bars else floor - 20
    return lambda value: round(bottom - (value - low) / (high - low or 1) * (bottom - _TOP - 8))


def _background(chart: Chart, step: int, floor: int) -> Iterator[Shape]:
    forecasts = [at for at, point in enumerate(chart.points) if point.forecast]
    yield from (Rectangle(at * step, 0, step, floor, "band") for at in forecasts)
    if forecasts:
        yield Label(forecasts[0] * step + 4, 11, phrase("chart.forecast"), "start", "quiet")
    for at, point in enumerate(chart.points):
        label = plain(point.label)
        lines = label.split(" ", 1) if len(label) * _LETTER > step else [label]
        for row, line in enumerate(lines, 1):
            yield Label(at * step + step // 2, floor + row * _LINE, line, "middle", "quiet")


def _series(chart: Chart, step: int, floor: int, height_of: Callable[[float], int]) -> Iterator[Shape]:
    places = [
        (at * step + step // 2, None if point.value is None else height_of(point.value), point)
        for at, point in enumerate(chart.points)
    ]
    for (x1, y1, _), (x2, y2, point) in pairwise(() if chart.bars else places):
        if y1 is not None and y2 is not None:
            yield Stroke(x1, y1, x2, y2, "forecast" if point.forecast else "series")
    for at, (x, y, point) in enumerate(places):
        style = "forecast" if point.forecast else "series"
        if y is None:
            yield Label(x, floor - 6, plain(point.text), "middle", "quiet")
        elif chart.bars:
            top, base = sorted((y, height_of(0)))
            yield Rectangle(x - step // 3, top, 2 * (step // 3), base - top, style)
            yield Label(x, top - 4, plain(point.text), "middle", "value")
        else:
            crossed = any(0 < y - height_of(level.value) < 20 for level in chart.levels)
            above = [y - other for _, other, _ in places[max(at - 1, 0) : at + 2] if other is not None]
            in_a_dip = max(above) > _STEEP > -min(above) and not any(
                0 < height_of(each.value) - y < 20 for each in chart.levels
            )
            yield Dot(x, y, 4, style)
            yield Label(x, y + 16 if crossed or in_a_dip else y - 8, plain(point.text), "middle", "value")
