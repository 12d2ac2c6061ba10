"""A lookup table, with one key or several."""

from whynotch.language.nodes import call
from whynotch.language.tables import Lookup
from whynotch.rulebook.lowering import Lowering
from whynotch.rulebook.spec import Spec


def lower_lookup(here: Lowering, spec: Spec) -> None:
    spec.allow(("of", "table", "values"))
    if "table" in spec:
        table = here.builder.table(spec["table"], Lookup)
    else:
        table = here.table({"values": spec["values"].mapping()}, spec)
    here.branch("lookup", call("lookup", table, *(key.expression() for key in spec["of"].elements())), spec["of"])
