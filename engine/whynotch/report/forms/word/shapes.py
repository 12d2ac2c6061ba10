"""Word's own shapes, as XML. Lengths are given in pixels."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from whynotch.report.forms.word.runs import run, text

_EMU, _POINTS = 9525, 0.75  # in a pixel
_GROUP = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup"
_FLUSH = 'distT="0" distB="0" distL="0" distR="0"'
_LEADING, _INSET = 13, 5

Frame = tuple[int, int, int, int]


class Pen(NamedTuple):
    colour: str = ""  # with none, nothing is drawn
    width: float = 0
    dash: str = "solid"
    head: bool = False


class Words(NamedTuple):
    """One line of a shape's text."""

    text: str
    size: float
    colour: str
    bold: bool
    side: str = "left"


class Group:
    """Shapes that stand in a line of text as one picture, at a `scale`. `ids` serves the whole document."""

    def __init__(self, width: int, height: int, scale: float, ids: Iterator[int]) -> None:
        self._size, self._scale, self._ids, self._shapes = (width, height), scale, ids, list[str]()
        self.shape((0, 0, width, height))  # or the rest would be stretched to fill it

    def shape(
        self, frame: Frame, form: str = "rect", fill: str = "", pen: Pen | None = None, lines: Sequence[Words] = ()
    ) -> None:
        corner = f'<a:gd name="adj" fmla="val {900_000 // min(frame[2:])}"/>' if form == "roundRect" else ""
        self._add(frame, f'<a:prstGeom prst="{form}"><a:avLst>{corner}</a:avLst></a:prstGeom>', fill, pen, lines)

    def path(self, points: Sequence[tuple[int, int]], pen: Pen) -> None:
        """Two points are a straight line. More are as an `Arrow` has them."""
        xs, ys = [x for x, _ in points], [y for _, y in points]
        frame = left, top, width, height = min(xs), min(ys), max(max(xs) - min(xs), 1), max(max(ys) - min(ys), 1)
        first, *rest = (f'<a:pt x="{x - left}" y="{y - top}"/>' for x, y in points)
        steps = f"<a:moveTo>{first}</a:moveTo>"
        for at in range(0, len(rest), 4):
            *curve, end = rest[at : at + 4]
            steps += f"<a:cubicBezTo>{''.join(curve)}</a:cubicBezTo>" if curve else ""
            steps += f"<a:lnTo>{end}</a:lnTo>"
        path = f'<a:path w="{width}" h="{height}" fill="none">{steps}</a:path>'
        self._add(frame, f"<a:custGeom><a:avLst/><a:pathLst>{path}</a:pathLst></a:custGeom>", "", pen, ())

    def as_run(self, description: str) -> str:
        size, number = 'cx="{}" cy="{}"'.format(*map(self._emu, self._size)), next(self._ids)
        return (
            f"<w:r><w:drawing><wp:inline {_FLUSH}><wp:extent {size}/>"
            f'<wp:docPr id="{number}" name="Picture {number}" descr="{text(description)}"/>'
            f'<a:graphic><a:graphicData uri="{_GROUP}"><wpg:wgp><wpg:cNvGrpSpPr/><wpg:grpSpPr><a:xfrm>'
            f'<a:off x="0" y="0"/><a:ext {size}/><a:chOff x="0" y="0"/><a:chExt {size}/></a:xfrm></wpg:grpSpPr>'
            f"{''.join(self._shapes)}</wpg:wgp></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        )

    def _add(self, frame: Frame, form: str, fill: str, pen: Pen | None, lines: Sequence[Words]) -> None:
        (x, y, width, height), number = map(self._emu, frame), next(self._ids)
        words = f"<wps:txbx><w:txbxContent>{''.join(map(self._line, lines))}</w:txbxContent></wps:txbx>"
        self._shapes.append(
            f'<wps:wsp><wps:cNvPr id="{number}" name="Shape {number}"/><wps:cNvSpPr/><wps:spPr>'
            f'<a:xfrm><a:off x="{x}" y="{y}"/><a:ext cx="{width}" cy="{height}"/></a:xfrm>'
            f"{form}{_fill(fill)}{self._outline(pen or Pen())}</wps:spPr>{words if lines else ''}"
            f'<wps:bodyPr wrap="square" lIns="{self._emu(_INSET if pen else 0)}" tIns="0" rIns="0" bIns="0" '
            'anchor="ctr"><a:noAutofit/></wps:bodyPr></wps:wsp>'
        )

    def _outline(self, pen: Pen) -> str:
        look = f'{_fill(pen.colour)}<a:prstDash val="{pen.dash}"/>'
        head = '<a:tailEnd type="triangle" w="med" len="med"/>' if pen.head else ""
        return f'<a:ln w="{self._emu(pen.width)}" cap="flat">{look}{head}</a:ln>'

    def _line(self, words: Words) -> str:
        points = self._scale * _POINTS
        look = '<w:rFonts w:ascii="Arial" w:hAnsi="Arial"/>' + ("<w:b/>" if words.bold else "")
        look += f'<w:color w:val="{words.colour}"/><w:sz w:val="{max(int(words.size * points * 2 + 0.35), 2)}"/>'
        place = f'<w:spacing w:before="0" w:after="0" w:line="{round(_LEADING * points * 20)}" w:lineRule="exact"/>'
        place += f'<w:ind w:left="0" w:firstLine="0"/><w:jc w:val="{words.side}"/>'
        return f"<w:p><w:pPr>{place}</w:pPr>{run(words.text, look)}</w:p>"

    def _emu(self, pixels: float) -> int:
        return round(pixels * self._scale * _EMU)


def _fill(colour: str) -> str:
    return f'<a:solidFill><a:srgbClr val="{colour}"/></a:solidFill>' if colour else "<a:noFill/>"
