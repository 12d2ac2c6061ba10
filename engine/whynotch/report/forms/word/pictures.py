"""Charts and graphs as groups of shapes, whose text can be searched and read aloud."""

from itertools import count

from whynotch.report.blocks import Drawing
from whynotch.report.forms.word.shapes import Group, Pen, Words
from whynotch.report.forms.word.styles import ACCENT, INK, QUIET, WASH, WEAKER
from whynotch.report.pictures.layout import SIZES
from whynotch.report.pictures.lettering import BOLD, width_of
from whynotch.report.pictures.shapes import Dot, Label, Picture, Rectangle, Stroke

_WHITE, _GREY, _BAND = "FFFFFF", "7C8898", "7F9AB8"
_FILLS = {"band": WASH, "series": ACCENT, "step": WASH, "stake": "E6EAF0", "outcome": ACCENT}
_PENS = {
    "axis": Pen(_GREY, 1),
    "level": Pen(WEAKER, 1.5, "sysDot"),
    "series": Pen(ACCENT, 2),
    "forecast": Pen(ACCENT, 2, "dash"),
}
_INKS = {"quiet": QUIET, "note": QUIET, "level": WEAKER, "mark": WEAKER, "chosen": _WHITE}
_SIZE, _CHART_SCALE = 11, 0.9


class Canvas:
    """Draws each picture about as large as it is on a screen, or as `room` allows, in pixels."""

    def __init__(self, room: tuple[float, float]) -> None:
        self._room, self._ids = room, count(1000)

    def chart(self, picture: Picture, scale: float = _CHART_SCALE) -> str:
        group = self._group(picture.width, picture.height + 4, scale)
        for shape in picture.shapes:
            fill, pen = _FILLS.get(shape.style, _WHITE), None if shape.style == "band" else _PENS["series"]
            match shape:
                case Rectangle(x, y, width, height, _):
                    group.shape((x, y, width, height), "rect", fill, pen)
                case Dot(x, y, radius, _):
                    group.shape((x - radius, y - radius, 2 * radius, 2 * radius), "ellipse", fill, pen)
                case Stroke(x1, y1, x2, y2, style):
                    group.path([(x1, y1), (x2, y2)], _PENS[style])
                case Label(x, y, text, side, style):
                    width, centred = round(width_of(text, _SIZE * BOLD)) + 4, side == "middle"
                    words = Words(text, _SIZE, _INKS.get(style, INK), style == "value", "center" if centred else "left")
                    left = max(min(x - width // 2 if centred else x, picture.width - width), 0)
                    group.shape((left, y - _SIZE, width, 15), lines=[words])
        return group.as_run(picture.description)

    def graph(self, drawing: Drawing) -> str:
        group = self._group(drawing.width, drawing.height, 1)
        for arrow in drawing.arrows:
            group.path(arrow.points, Pen(_BAND if arrow.weight else QUIET, arrow.thickness, head=not arrow.weight))
        for box in drawing.boxes:
            pen = Pen(WEAKER, 2) if box.marks else Pen(_GREY, 1, "dash" if box.style == "borrowed" else "solid")
            fill, inks = (
                _FILLS.get(box.style, _WHITE),
                dict.fromkeys(SIZES, _WHITE) if box.style == "outcome" else _INKS,
            )
            if box.opens:
                group.shape((box.x + 3, box.y - 3, box.width, box.height), "rect", fill, pen)
            lines = [
                Words(line, SIZES[look], inks.get(look, INK), look in ("value", "mark"))
                for line, look in zip(box.lines, box.looks, strict=True)
            ]
            group.shape(
                (box.x, box.y, box.width, box.height), "roundRect" if box.style == "input" else "rect", fill, pen, lines
            )
        return group.as_run("; ".join([drawing.title, *(f"{box.label}: {box.value}" for box in drawing.boxes)]))

    def _group(self, width: int, height: int, most: float) -> Group:
        return Group(width, height, min(most, self._room[0] / width, self._room[1] / height), self._ids)
