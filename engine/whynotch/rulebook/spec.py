"""A piece of a rule file that knows its file and line, so every load error can name them."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple, NoReturn, TypeVar

from pydantic import BaseModel, ValidationError

from whynotch.exact import Number
from whynotch.language.nodes import Node
from whynotch.language.parse import ExpressionError, number_literal, parse
from whynotch.problems import Place, Problem, RulebookError, did_you_mean
from whynotch.reading.documents import Document

Model = TypeVar("Model", bound=BaseModel)


class Layer(NamedTuple):
    """One file's say on a value. `document` is what its citations refer to."""

    file: Document
    path: tuple[str | int, ...]
    data: Any
    document: str


class Spec:
    """An amended definition has a layer for each file that touched it, latest last."""

    __slots__ = ("data", "layers")

    def __init__(self, data: Any, layers: tuple[Layer, ...]) -> None:
        self.data = data
        self.layers = layers

    @classmethod
    def of(cls, file: Document, document: str = "") -> "Spec":
        return cls(file.data, (Layer(file, (), file.data, document),))

    @property
    def place(self) -> Place:
        return self.layers[-1].file.place(self.layers[-1].path)

    @property
    def document(self) -> str:
        return self.layers[-1].document

    def fail(self, message: str) -> NoReturn:
        raise RulebookError(message, self.place)

    def __contains__(self, key: str) -> bool:
        return isinstance(self.data, dict) and self.data.get(key) is not None

    def __getitem__(self, key: str | int) -> "Spec":
        if isinstance(key, str) and key not in self.mapping():
            self.fail(f"{key} is missing here. Add it.")
        layers = []
        for layer in self.layers[-1:] if isinstance(key, int) else self.layers:
            data: Any = layer.data
            if isinstance(data, list) if isinstance(key, int) else isinstance(data, dict) and key in data:
                layers.append(Layer(layer.file, (*layer.path, key), data[key], layer.document))
        return Spec(self.data[key], tuple(layers) or self.layers)

    def mapping(self) -> dict[str, Any]:
        if not isinstance(self.data, dict):
            self.fail("Expected names with values here, as in name: value.")
        return self.data

    def items(self, but: Iterable[str] = ()) -> Iterator[tuple[str, "Spec"]]:
        return ((key, self[key]) for key in self.mapping() if key not in but)

    def under(self, key: str) -> Iterator[tuple[str, "Spec"]]:
        return self[key].items() if key in self else iter(())

    def elements(self) -> list["Spec"]:
        """The items of a list; anything else is a list of one."""
        return [self[at] for at in range(len(self.data))] if isinstance(self.data, list) else [self]

    def text(self, key: str | None = None) -> str:
        """This value as text; or with `key`, that entry's, which is empty if there is none."""
        if key is not None:
            return self[key].text() if key in self else ""
        if not isinstance(self.data, str):
            self.fail("Expected text or a number here. Put it in quotes if it has a colon, comma or bracket.")
        return self.data

    def texts(self, key: str) -> list[str]:
        """The list under a key that may be absent."""
        return [each.text() for each in self[key].elements()] if key in self else []

    def number(self) -> Number:
        number = number_literal(self.text())
        if number is None:
            self.fail(f"{self.data!r} is not a number. Write it as in 12.5, 12.5% or 1.5x.")
        return number

    def expression(self) -> Node:
        if isinstance(self.data, list):  # YAML read the brackets of a list literal
            return Node("list", None, tuple(item.expression() for item in self.elements()))
        try:
            return parse(self.text())
        except ExpressionError as error:
            self.fail(f"Wrong formula: {error}.")

    def allow(self, keys: Iterable[str]) -> None:
        known = set(keys)
        if unknown := [key for key in self.mapping() if key not in known]:
            hint = " If it is part of a sentence, put the sentence in quotes."
            raise RulebookError(
                Problem(f"Unknown key {key}.{did_you_mean(key, known) or hint}", self[key].place) for key in unknown
            )

    def parsed(self, model: type[Model]) -> Model:
        if model.model_config.get("extra") == "forbid":
            self.allow(model.model_fields)
        try:
            return model.model_validate({key: value for key, value in self.mapping().items() if value is not None})
        except ValidationError as error:
            raise RulebookError(
                Problem(f"{'.'.join(map(str, fault['loc']))}: {fault['msg']}.", self.nearest(fault["loc"]).place)
                for fault in error.errors()
            ) from None

    def nearest(self, path: tuple[str | int, ...]) -> "Spec":
        found = path and (isinstance(self.data, list) if isinstance(path[0], int) else path[0] in self)
        return self[path[0]].nearest(path[1:]) if found else self

    def amended(self, change: "Spec") -> "Spec":
        return Spec(merged(self.data, change.data), self.layers + change.layers)


def merged(base: Any, change: Any) -> Any:
    """Mappings are merged key by key, and None removes a key; anything else is replaced."""
    if not isinstance(base, dict) or not isinstance(change, dict):
        return change
    result = base | {key: merged(base.get(key), value) for key, value in change.items()}
    return {key: value for key, value in result.items() if value is not None or key not in change}
