"""What a picture is made of. Lengths are CSS pixels from the top left corner, and `style` names a look."""

from collections.abc import Sequence
from typing import NamedTuple


class Rectangle(NamedTuple):
    x: int
    y: int
    width: int
    height: int
    style: str


class Dot(NamedTuple):
    x: int
    y: int
    radius: int
    style: str


class Stroke(NamedTuple):
    x1: int
    y1: int
    x2: int
    y2: int
    style: str


class Label(NamedTuple):
    """One line of text, which has its start, middle or end at `x`, and its baseline at `y`."""

    x: int
    y: int
    text: str
    side: str
    style: str


Shape = Rectangle | Dot | Stroke | Label


class Picture(NamedTuple):
    width: int
    height: int
    shapes: Sequence[Shape]
    description: str
