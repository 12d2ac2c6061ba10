"""A strip of bands as shapes, for a form that has no style sheet to draw one with."""

from whynotch.report.blocks import Strip
from whynotch.report.markup import plain
from whynotch.report.pictures.lettering import broken
from whynotch.report.pictures.shapes import Label, Picture, Rectangle, Shape, Stroke

_WIDTH, _BAND, _LINE = 600, 18, 19


def banded(strip: Strip) -> Picture:
    step, top = _WIDTH // max(len(strip.names), 1), 0 if strip.marker is None else _LINE
    shapes: list[Shape] = []
    for at, name in enumerate(strip.names):
        chosen, words = at == strip.chosen, "".join(broken(plain(name), step - 4, 11, 1))
        shapes.append(Rectangle(at * step, top, max(step - 2, 1), _BAND, "series" if chosen else "band"))
        shapes.append(Label(at * step + step // 2, top + 12, words, "middle", "chosen" if chosen else "quiet"))
    shapes += [
        Label(at * step, top + _BAND + 13, plain(edge), "middle", "quiet") for at, edge in enumerate(strip.edges, 1)
    ]
    if strip.marker is not None:
        x = round(strip.marker * step * len(strip.names) / 100)
        shapes += [Stroke(x, top - 5, x, top, "series"), Label(x, 11, plain(strip.marker_text), "middle", "value")]
    return Picture(_WIDTH, top + _BAND + (_LINE if strip.edges else 0), shapes, plain(strip.description))
