"""One change to a case's data. Whatever no edit names is carried through as it is."""

from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from pydantic import BaseModel, Field, JsonValue

from whynotch import limits
from whynotch.cases.as_given import key_spelt
from whynotch.cases.model import KeyPath
from whynotch.fact_id import TypedId, split_id
from whynotch.problems import CaseError
from whynotch.report.markup import spelt_out
from whynotch.report.phrases import phrase

Data = dict[str, JsonValue]
VALUE = "value"  # as a step of a path, it leads to a figure whether or not that stands in a block with its notes
TRIAL = "(what-if)"  # the key of a scenario that is being tried, and is never saved


class Edit(BaseModel):
    """An emptied field keeps its line after `set`, and loses it after `change`. `part` adds a part to a figure."""

    do: Literal["set", "change", "add", "append", "remove", "move", "part"]
    path: KeyPath = Field(min_length=1, max_length=limits.NESTING)
    value: JsonValue = None
    to: KeyPath = Field(default=(), max_length=limits.NESTING)


class _Slot(NamedTuple):
    home: Any  # a dict or a list
    key: str | int

    def get(self) -> Any:
        return self.home.get(self.key) if isinstance(self.home, dict) else self.home[self.key]

    def put(self, value: JsonValue) -> None:
        self.home[self.key] = value


class Editing:
    """Changes `data` in place. A field that is filled in and emptied again leaves no trace."""

    def __init__(self, data: Data) -> None:
        self.data = data
        self._made: list[_Slot] = []  # keys that only a filled field calls for
        self._noted: list[_Slot] = []  # figures that were put in a block, to have a note

    def apply(self, edit: Edit) -> None:
        try:
            self._apply(edit, self._slots(edit.path))
        except (LookupError, TypeError, AttributeError):
            raise CaseError(phrase("workbench.edit.misfit")) from None

    def _apply(self, edit: Edit, slots: list[_Slot]) -> None:
        slot = slots[-1]
        match edit.do:
            case "set" | "change" if edit.value not in (None, "", []):
                slot.put(edit.value)
            case "set" | "change":
                slot.put(None)
                self._tidy(slots, edit.do == "change")
            case "add":
                self._refuse_if_taken(slot)
                slot.put(edit.value)
                self._made = [each for each in self._made if not _is_among(each, slots)]
            case "append":
                found = slot.get() or []
                slot.put([*(found if isinstance(found, list) else [found]), edit.value])
            case "remove":
                if isinstance(slot.key, int):
                    self._refuse_to_renumber(edit.path, slot.key)
                del slot.home[slot.key]
            case "move":
                self._move(slot, self._slots(edit.to)[-1])
            case "part":
                slot.put(_with_another_part(slot.get()))

    def _slots(self, path: KeyPath) -> list[_Slot]:
        slots = [_Slot(self.data, path[0])]
        for step in path[1:]:
            slot, found = slots[-1], slots[-1].get()
            if step == VALUE and not isinstance(found, dict):
                continue
            self._note_if_new(slot)
            if isinstance(step, str) and not isinstance(found, dict):
                self._noted.append(slot)
                slot.put({} if found is None else {VALUE: found})
            slots.append(_Slot(slot.get(), step))
        self._note_if_new(slots[-1])
        return slots

    def _note_if_new(self, slot: _Slot) -> None:
        if isinstance(slot.home, dict) and slot.key not in slot.home:
            self._made.append(slot)

    def _tidy(self, slots: list[_Slot], wholly: bool) -> None:
        for slot in reversed(slots):
            found = slot.get()
            if isinstance(found, dict) and found.keys() <= {VALUE} and _is_among(slot, self._noted):
                slot.put(found := found.get(VALUE))
            if found in (None, {}) and isinstance(slot.home, dict) and (wholly or _is_among(slot, self._made)):
                del slot.home[slot.key]

    def _move(self, slot: _Slot, to: _Slot) -> None:
        """Within its block, it keeps its place."""
        if slot.home is not to.home:
            if not slot.get():
                raise CaseError(phrase("workbench.edit.nothing"))
            self._refuse_if_taken(to)
            to.put(slot.home.pop(slot.key))
        elif slot.key != to.key:
            self._refuse_if_taken(to)
            slot.put(slot.get())
            entries = [(to.key if key == slot.key else key, value) for key, value in slot.home.items()]
            slot.home.clear()
            slot.home.update(entries)

    def _refuse_if_taken(self, slot: _Slot) -> None:
        if not str(slot.key).strip():
            raise CaseError(phrase("workbench.edit.unnamed"))
        if slot.key in slot.home:
            raise CaseError(phrase("workbench.edit.taken", name=spelt_out(str(slot.key))))

    def _refuse_to_renumber(self, path: KeyPath, at: int) -> None:
        """An override of `ppas[2].debt` would pass in silence to the item that came after."""
        name = next(step for step in reversed(path[:-1]) if step != VALUE)
        for key in _keys(self.data):
            if f"{name}[" in key and any(each.of_list == name and each.item > at for each in _ids_in(key)):
                raise CaseError(phrase("workbench.edit.numbered", name=spelt_out(key)))


def _is_among(slot: _Slot, slots: list[_Slot]) -> bool:
    return any(each.home is slot.home and each.key == slot.key for each in slots)


def _with_another_part(figure: JsonValue) -> JsonValue:
    """A figure that had no parts becomes the first of two."""
    block: Data = dict(figure) if isinstance(figure, dict) else {VALUE: figure}
    key = key_spelt(block, "parts")
    parts = block.get(key)
    if not (isinstance(parts, list) and parts):
        value = block.pop(key_spelt(block, VALUE), None)
        source = block.pop(key_spelt(block, "source"), None) if value else None
        parts = [{"label": None, VALUE: value, "source": source}] if value else []
    block[key] = [*parts, {"label": None, VALUE: None}]
    return block


def _keys(value: JsonValue) -> Iterator[str]:
    if isinstance(value, dict):
        yield from value
    for each in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        yield from _keys(each)


def _ids_in(key: str) -> Iterator[TypedId]:
    """An id, and that within each held case that it passes through."""
    while key:
        yield (found := split_id(key))
        key = found.key.partition(".")[2]
