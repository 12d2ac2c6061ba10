"""The XML parts of a workbook's archive, read as streams and within limits."""

from collections.abc import Callable
from xml.parsers import expat
from zipfile import ZipFile

from whynotch import limits


def elements(archive: ZipFile, part: str, *wanted: str) -> list[tuple[str, dict[str, str]]]:
    found: list[tuple[str, dict[str, str]]] = []
    count = 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal count
        if (count := count + 1) > limits.WORKBOOK_ELEMENTS:
            raise ValueError(f"its styles or names are past the limit of {limits.WORKBOOK_ELEMENTS:,} elements")
        if (tag := tag.rpartition(":")[2]) in wanted:
            found.append((tag, attributes))

    parse(archive, part, new_parser(start))
    return found


def new_parser(start: Callable[[str, dict[str, str]], None]) -> expat.XMLParserType:
    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.StartDoctypeDeclHandler = start, _refuse_doctype
    return parser


def parse(archive: ZipFile, part: str, parser: expat.XMLParserType) -> None:
    with archive.open(part_names(archive)[part.lower()]) as stream:
        while chunk := stream.read(1 << 20):
            parser.Parse(chunk)
        parser.Parse(b"", True)


def part_names(archive: ZipFile) -> dict[str, str]:
    return {name.lower().replace("\\", "/"): name for name in archive.namelist()}


def _refuse_doctype(*_: object) -> None:
    raise ValueError("it declares a document type")
