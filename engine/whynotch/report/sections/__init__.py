"""One module for each section of the rationale. Each turns a record into blocks that any medium can show."""

# In their order. A firm's template of one of these names replaces that section.
SECTIONS = (
    *("scorecard", "bridge", "narrative", "analysis", "sensitivity", "liquidity", "answers", "changes", "peers"),
    *("points", "committee", "record", "sign-off"),
    *("graph", "routine", "workings", "parts", "exhibits", "triggers", "considerations", "inputs", "trail"),
    *("alternatives", "limitations", "symbols"),
)
