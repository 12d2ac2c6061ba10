"""`waivers`: scope tests that are set aside, each with a reason."""

from collections.abc import Mapping

from whynotch.cases.model import Case
from whynotch.problems import did_you_mean


def read_waivers(case: Case, waivers: Mapping[str, str]) -> None:
    for key, reason in waivers.items():
        tests = {rule.name: rule for rule in case.book.rules.values() if rule.kind == "scope"}
        if key not in tests:
            case.complain(f"{key} is not a scope test of this methodology.{did_you_mean(key, tests)}", ("waivers", key))
        elif tests[key].basis.basis != "typical":
            case.complain(f"{key} cannot be waived: only a typical test can. Remove the waiver.", ("waivers", key))
        elif not reason:
            case.complain(f"The waiver of {key} needs a reason. Write {key}: and then why.", ("waivers", key))
        else:
            case.waivers[key] = reason
