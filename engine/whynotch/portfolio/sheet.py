"""Stream a long table into a workbook.

XlsxWriter makes the workbook and its headings. The rows are put into it as XML, because writing them through
XlsxWriter would take as long as rating them.
"""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from io import BytesIO, TextIOWrapper
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import xlsxwriter

from whynotch.reading.sheets import column_letters

Cell = str | int | float | None
_SHEET = "xl/worksheets/sheet1.xml"
_UNSAFE = re.compile(r"[&<>\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}


@contextmanager
def streamed_sheet(path: Path, widths: Mapping[str, int], rows: int) -> Iterator[Callable[[Sequence[Cell]], None]]:
    """Yields a function to call with each row. Text is only ever text, and a float shows two or three places."""
    letters, number = [column_letters(at) for at in range(len(widths))], 1
    with ZipFile(_shell(widths, rows)) as shell, ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for name in shell.namelist():
            if name != _SHEET:
                archive.writestr(name, shell.read(name))
        # The shell's second row is only there to have a float's style made.
        start, style, end = re.split(r'<row r="2".*? s="([0-9]+)".*?</row>', shell.read(_SHEET).decode())
        with TextIOWrapper(archive.open(_SHEET, "w"), "utf-8", "replace", newline="") as stream:

            def add(cells: Sequence[Cell]) -> None:
                nonlocal number
                number += 1
                parts = [f'<row r="{number}">']
                for letter, cell in zip(letters, cells, strict=True):
                    if not isinstance(cell, str | None):
                        parts.append(
                            f'<c r="{letter}{number}" s="{style if type(cell) is float else 0}"><v>{cell}</v></c>'
                        )
                    elif cell:
                        text = _UNSAFE.sub(_escaped, cell)
                        parts.append(f'<c r="{letter}{number}" t="inlineStr"><is><t>{text}</t></is></c>')
                stream.write("".join(parts) + "</row>")

            stream.write(re.sub(r'(<dimension ref="A1:[A-Z]+)2', rf"\g<1>{rows + 1}", start))
            yield add
            stream.write(end)


def _shell(widths: Mapping[str, int], rows: int) -> BytesIO:
    stream = BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        sheet = book.add_worksheet("Results")
        style = book.add_format({"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3A5F"})
        for at, (heading, width) in enumerate(widths.items()):
            sheet.set_column(at, at, width)
            sheet.write_string(0, at, heading, style)
        sheet.write_number(1, 0, 0, book.add_format({"num_format": "0.00#"}))
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, rows, len(widths) - 1)
        sheet.set_footer("&CIndicated outcomes, not credit ratings")
    return stream


def _escaped(found: re.Match[str]) -> str:
    return _ENTITIES.get(found[0]) or f"_x{ord(found[0]):04X}_"
