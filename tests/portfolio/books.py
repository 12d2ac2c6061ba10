"""Small tables, and the portfolio command run on them."""

import csv
from typing import NamedTuple

from support import utility, whynotch_command


def row(issuer="Example Power", year=2024, **changes):
    """Scores 9, which is Baa2."""
    case = utility()
    keys = {"issuer": issuer, "methodology": "moodys-utilities", "year": year}
    return keys | case["years"][2024] | case["facts"] | changes


def write_table(path, rows, above="", below="", separator=",", encoding="utf-8"):
    with path.open("w", encoding=encoding, newline="") as stream:
        stream.write(above)
        writer = csv.DictWriter(stream, {key: None for each in rows for key in each}, delimiter=separator)
        writer.writeheader()
        writer.writerows(rows)
        stream.write(below)
    return path


class Ran(NamedTuple):
    status: int
    out: str
    err: str
    results: list[dict[str, str]]

    def column(self, name):
        return [each[name] for each in self.results]


def run(source, *options, rationales=False):
    """The results go to the folder `out` beside the source."""
    folder = source.parent / "out"
    flags = [] if rationales else ["--no-rationales"]
    finished = whynotch_command("portfolio", source, "-o", folder, *options, *flags)
    if finished.status == 2:
        return Ran(*finished, [])
    with (folder / "results.csv").open(encoding="utf-8", newline="") as stream:
        return Ran(*finished, list(csv.DictReader(stream)))
