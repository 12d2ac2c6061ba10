"""Write a blank or partly filled case in the form that a file's name asks for."""

from pathlib import Path

from whynotch.blank.inputs import Blank
from whynotch.blank.text import blank_csv, blank_yaml
from whynotch.problems import CaseError


def case_file(blank: Blank, path: Path) -> str | bytes:
    """A table has only headings, so it is for a blank case only."""
    ending = path.suffix.lower()
    if ending in (".yaml", ".yml"):
        return blank_yaml(blank)
    if ending == ".xlsx":
        from whynotch.blank.workbook import blank_workbook

        return blank_workbook(blank)
    if ending == ".csv" and blank.is_empty:
        return blank_csv(blank)
    endings = ".yaml, .xlsx or .csv" if blank.is_empty else ".yaml or .xlsx"
    raise CaseError(f"Cannot tell the format of {path}. End its name in {endings}.")
