"""One thing that is wrong in a record or a paper. `templates/phrases/verify.yaml` has the words for each kind."""

from typing import NamedTuple


class Finding(NamedTuple):
    kind: str
    where: str  # a fact's id, or a path of keys
    subject: str = ""  # what it is about, for a reader; for `damage` and `refusal`, the whole message
    stated: str = ""  # what the file has
    found: str = ""  # what it should have
    alternative: str = ""  # that it is in

    @property
    def fatal(self) -> bool:
        """Nothing more can be read from the record."""
        return self.kind == "damage"
