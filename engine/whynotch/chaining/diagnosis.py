"""After chaining: every reason to refuse the case, each with its place and what to do."""

from collections.abc import Iterator

from whynotch.cases.model import ABSENT, EVERYTHING, Alternative, Case
from whynotch.cases.values import limits_in_words
from whynotch.chaining.memory import Memory
from whynotch.chaining.needs import Lacks, Needs
from whynotch.chaining.plan import Slot
from whynotch.chaining.refusal import requirements_of
from whynotch.chaining.sentences import fill, sentence_of, unit_of
from whynotch.exact import is_number
from whynotch.language.display import show
from whynotch.problems import CaseError, Lack, Place, Problem, RulebookError
from whynotch.rulebook.model import HOLDINGS


def find_problems(case: Case, memory: Memory) -> CaseError | None:
    broken, clash = requirements_of(memory.plan).refusal(memory.values) or ([], [])
    unmet = [ban.slot for ban in broken if ban.value is not False]
    failed = [ban.slot for ban in broken if ban.value is False]
    if clash:
        names = " and ".join(test.rule.name for test in clash)
        message = f"The exceptions {names} both apply to this case. Narrow one, or nest it in the other."
        return RulebookError(message, clash[-1].rule.basis.place)
    misread = [problem for _, part in case.parts() for problem in part.problems]
    found: list[Problem] = []
    if unmet or failed:
        diagnoser = _Diagnoser(case, memory)
        found += (diagnoser.refusal(check) for check in failed if not diagnoser.is_echo(check))
        found += diagnoser.lacking(unmet, quiet=bool(misread or failed))
        if case.dropped and unmet and found:
            names = "; ".join(each.label for each in case.dropped)
            note = f" What the case states for {names} is left out here, because its inputs differ."
            found[-1] = found[-1]._replace(message=found[-1].message + note)
    return CaseError(_in_order(case, misread, found)) if misread or found else None


def _in_order(case: Case, misread: list[Problem], found: list[Problem]) -> list[Problem]:
    """By line; but what chaining found comes after any key that was not understood, which may be its cause."""
    unknown = [place for _, part in case.parts() for place in part.problems.unknown_keys]

    def spot(problem: Problem, earliest: list[Place]) -> tuple[str, int]:
        return max((place.file, place.line or 0) for place in (problem.place, *earliest))

    placed = [*((spot(each, []), each) for each in misread), *((spot(each, unknown), each) for each in found)]
    return [problem for _, problem in sorted(placed, key=lambda pair: pair[0])]


def in_alternative(alternative: Alternative, error: CaseError) -> Iterator[Problem]:
    """A fault that a scenario's changes lead to is placed at the scenario, since the case's own figures are sound."""
    own = {problem.place for _, part in alternative.case.parts() for problem in part.problems}
    where = f"the scenario {alternative.name}" if alternative.kind == "scenario" else "the forward view"
    for message, place in error.problems:
        stays = alternative.kind != "scenario" or place in own or isinstance(error, RulebookError)
        yield Problem(f"In {where}: {message}", place if stays else alternative.place)


def wanting(case: Case, memory: Memory) -> str:
    """The inputs that a run lacks, for a reader who is not asked to give them. Empty if it lacks none."""
    needs, cases = Needs(memory.values), dict(case.parts())
    required = filter(needs.applies, requirements_of(memory.plan).required)
    roots = {root for slot in required for root in needs.lacks(slot) if root.wants_input}
    names: dict[str, None] = {}
    for slot in sorted(roots, key=lambda root: root.index):
        whose = f" of {cases[slot.frame.case_prefix].issuer}" if slot.frame.case_prefix else ""
        names[f"“{slot.rule.label}”{whose}"] = None
    return f"It needs {' and '.join(names)}, which the case does not give in full." if names else ""


class _Diagnoser:
    def __init__(self, case: Case, memory: Memory) -> None:
        self.cases, self.memory, self.plan = dict(case.parts()), memory, memory.plan
        self.explained: set[Slot | None] = set()  # inputs whose lack a refusal has spoken of
        self._steps = {step.slot: step for step in map(self.plan.steps.__getitem__, memory.fired)}

    def refusal(self, slot: Slot) -> Problem:
        step = self._steps[slot]
        basis, frame = step.branch.basis, slot.frame
        message = fill(sentence_of(step), self._shown)
        if slot.rule.kind == "scope":
            waiver = f" To go on all the same, add {slot.rule.name}: REASON under waivers."
            message = f"Out of scope. {message}{waiver if basis.basis == 'typical' else ''}"
        about = frame.book.rules.get(slot.rule.about)
        target = self.plan.find(frame, about, slot.spot) if about else None
        self.explained.add(target)
        target = target or next((read for read in step.reads if read.entry), slot)
        where = self._whose(slot) + (f"In {self._period(slot)}: " if slot.spot.year else "")
        cited = "" if step.branch.mechanism == "agreement" else f" ({basis.document}, {basis.cite})"
        return Problem(f"{where}{message}{cited}", self._place(target))

    def lacking(self, unmet: list[Slot], quiet: bool) -> Iterator[Problem]:
        """With `quiet`, other problems are known, and a fact that is merely left unmade is their echo."""
        needs, roots = Needs(self.memory.values), Lacks()
        for slot in unmet:
            roots = needs.lacks(slot) | roots
        missing = sorted((root for root in roots if root.wants_input), key=lambda root: root.index)
        yield from (self._missing(root, roots[root]) for root in missing if not self._excused(root))
        for root in roots:
            if reason := self.memory.failures.get(root.index):
                yield self._stray_choice(root) or Problem(
                    f"{self._named(root)} cannot be worked out: {reason}. Check its inputs.", self._place(root)
                )
            elif not (quiet or missing or root.entry):
                reader = roots[root] or root
                message = f"{self._named(reader)} needs {self._named(root)}, which does not apply to this case."
                yield Problem(f"{message} Give the facts that it is made from.", self._place(root))
        for slot in unmet:
            if self.memory.values[slot.index] is None and not (quiet or roots):
                message = f"{self._named(slot)} is undefined, because a denominator behind it is zero."
                yield Problem(f"{message} Check the figures, or override the ratio.", self._place(slot))
                break

    def _stray_choice(self, failed: Slot) -> Problem | None:
        """A holder can pass down a value that the held case's own rulebook does not have."""
        for slot in sorted(self.plan.before([failed]), key=lambda each: each.index):
            value = self.memory.values[slot.index]
            if isinstance(value, str) and slot.rule.choices and value not in slot.rule.choices:
                alike = (s for s in self.plan.before([slot]) if s.entry and self.memory.values[s.index] == value)
                source = min(alike, key=lambda each: each.index, default=slot)
                message = (
                    f"{self._named(source)} is {value}, but {slot.frame.book.name} has no {value} for "
                    f"“{slot.rule.label}”. Give {limits_in_words(slot.rule)}."
                )
                return Problem(message, self._place(source))
        return None

    def _excused(self, slot: Slot) -> bool:
        return slot in self.explained or self.cases[slot.frame.case_prefix].excuses(slot.rule, *slot.spot[:2])

    def is_echo(self, check: Slot) -> bool:
        """It fails for want of something that the case tried to give."""
        case = self.cases[check.frame.case_prefix]
        if EVERYTHING in case.excused:
            return True
        tests = (each for each in self._steps[check].awaits if each.rule.role in ("given", "known"))
        lacking = ((each.frame.book.rule_of(each.fact), each) for each in tests if not each.constant)
        return bool(case.problems) and any(rule and case.excuses(rule, *each.spot[:2]) for rule, each in lacking)

    def _missing(self, slot: Slot, reader: Slot | None) -> Problem:
        rule, (year, item, _) = slot.rule, slot.spot
        place = self._place(slot)
        if place.cell:
            remedy = "Give it" + (f" for item {item} of {rule.of_list}" if item else "")
            remedy += f" for {self._period(slot)}" if year else ""
        elif rule.of_list:
            remedy = f"Add it to item {item} of {rule.of_list}"
        elif rule.yearly:
            remedy = "Add it under years, " + (f"for {self._period(slot)}" if year else "as in years: {2024: {...}}")
        else:
            remedy = "Add it at the top level" if rule.name == HOLDINGS else "Add it under facts"
        user = reader and (reader.frame.book.rules.get(reader.rule.parent) or reader.rule)
        use = f" It is needed for “{user.label}”." if user and not user.label.startswith(rule.label) else ""
        if rule.kind == "value" and (rule.unit.kind == "yes/no" or 0 < len(rule.choices) < 10):
            remedy += f", as {limits_in_words(rule) or 'yes or no'}"
        note = f" Note: {rule.help}" if rule.help else ""
        return Lack(f"{self._whose(slot)}{rule.key} ({rule.label}) is missing.{use} {remedy}.{note}", place)

    def _place(self, slot: Slot) -> Place:
        case, (year, item, _) = self.cases[slot.frame.case_prefix], slot.spot
        if entry := case.entries.get(slot.entry):
            return case.place(*entry.path)
        in_list = f"{slot.rule.of_list}[{item}]"
        blocks = [f"{in_list}@{year}", in_list, f"@{year}", "" if year is None else "years"]
        return case.place(*next((case.blocks[key] for key in blocks if key in case.blocks), ("years",)), slot.rule.key)

    def _period(self, slot: Slot) -> str:
        return self.cases[slot.frame.case_prefix].label(slot.spot.year or 0)

    def _whose(self, slot: Slot) -> str:
        return f"For {self.cases[slot.frame.case_prefix].issuer}: " if slot.frame.case_prefix else ""

    def _named(self, slot: Slot) -> str:
        return f"{slot.id} ({slot.rule.label})"

    def _shown(self, key: str) -> str:
        slot = self.plan.by_id.get(key)
        if slot is None or (value := self.memory.values[slot.index]) is ABSENT:
            return "(not given)"
        # A message must show why a test failed, so the figure is kept apart from every short decimal.
        near = [round(value * 1000) / value.__class__(1000)] if is_number(value) else []
        return show(value, unit_of(slot), near)
