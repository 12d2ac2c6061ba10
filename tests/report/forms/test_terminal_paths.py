from whynotch.report.blocks import Items
from whynotch.report.forms.any_blocks import render_blocks


def test_a_path_longer_than_a_line_can_still_be_copied():
    place = "/".join(["folder"] * 20) + "/case.yaml:4:"
    assert place in render_blocks([Items([f"{place} It is wrong."])], "text")
