"""The utilities scorecard twice more, for comparison: as ZEN decision tables, and as a bare exact function.

Both cover only what the generated cases need. Neither validates its input or knows the zero-debt exceptions.
"""

import json
from bisect import bisect_right
from collections.abc import Callable
from typing import Any

import zen
from cases import FIGURES, JUDGEMENTS, Case
from gmpy2 import mpq

POINTS = {"Aaa": 1, "Aa": 3, "A": 6, "Baa": 9, "Ba": 12, "B": 15, "Caa": 18}
WEIGHTS = dict(zip(JUDGEMENTS, ("0.125", "0.125", "0.125", "0.125", "0.05", "0.05"), strict=True))
WEIGHTS |= {"cover": "0.075", "flow": "0.15", "kept": "0.1", "gearing": "0.075"}
# Rising edges, for the standard grid and the one for low business risk.
EDGES = {
    "cover": {"standard": "1 2 3 4.5 6 8", "low": "1 2 3 4.5 6 8"},
    "flow": {"standard": "0.01 0.05 0.13 0.22 0.3 0.4", "low": "0.01 0.05 0.11 0.19 0.27 0.38"},
    "kept": {"standard": "-0.05 0 0.09 0.17 0.25 0.35", "low": "-0.05 0 0.07 0.15 0.23 0.34"},
    "gearing": {"standard": "0.25 0.35 0.45 0.55 0.65 0.75", "low": "0.29 0.4 0.5 0.59 0.67 0.75"},
}
BAND_POINTS = {ratio: sorted(POINTS.values(), reverse=ratio != "gearing") for ratio in EDGES}
OUTCOMES = ["Aaa", *(group + step for group in ("Aa", "A", "Baa", "Ba", "B", "Caa") for step in "123"), "Ca"]

_WEIGHTS = {name: mpq(weight) for name, weight in WEIGHTS.items()}
_EDGES = {ratio: {risk: list(map(mpq, text.split())) for risk, text in grids.items()} for ratio, grids in EDGES.items()}
_HALF = mpq(1, 2)


def floor(case: Case) -> str:
    facts, years = case["facts"], case["years"].values()
    cfo, interest, debt, dividends, capital = (sum([mpq(repr(year[name])) for year in years]) for name in FIGURES)
    ratios = {
        "cover": (cfo + interest) / interest,
        "flow": cfo / debt,
        "kept": (cfo - dividends) / debt,
        "gearing": debt / capital,
    }
    score = sum([_WEIGHTS[name] * POINTS[facts[name]] for name in JUDGEMENTS])
    for name, ratio in ratios.items():
        score += _WEIGHTS[name] * BAND_POINTS[name][bisect_right(_EDGES[name][facts["business_risk"]], ratio)]
    return OUTCOMES[int(score + _HALF) - 1]


def zen_context(case: Case) -> dict[str, Any]:
    return {**case["facts"], "years": list(case["years"].values())}


def zen_rater(trace: bool) -> Callable[[dict[str, Any]], str]:
    decision = zen.ZenEngine().create_decision(json.dumps(_zen_graph()))
    return lambda context: decision.evaluate(context, {"trace": trace})["result"]["outcome"]


def _zen_graph() -> dict[str, Any]:
    """The ten tables run side by side, and pass on only their own result."""
    cfo, interest, debt, dividends, capital = (f"$.{name}" for name in FIGURES)
    ratios = {name: f"sum(map(years, #.{name}))" for name in FIGURES} | {"risk": "business_risk"}
    ratios |= {"cover": f"({cfo} + {interest}) / {interest}", "flow": f"{cfo} / {debt}"}
    ratios |= {"kept": f"({cfo} - {dividends}) / {debt}", "gearing": f"{debt} / {capital}"}
    nodes = [_node("in", "inputNode"), _expressions("ratios", ratios), _node("out", "outputNode")]
    edges = [("in", "ratios"), ("score", "outcome"), ("outcome", "out")]
    for name in JUDGEMENTS:
        nodes.append(_table(name, [name], [[f'"{category}"', str(points)] for category, points in POINTS.items()]))
        edges += [("in", name), (name, "score")]
    for name, grids in EDGES.items():
        rows = [
            [f'"{risk}"', test, str(points)]
            for risk, text in grids.items()
            for test, points in zip([*(f"< {edge}" for edge in text.split()), ""], BAND_POINTS[name], strict=True)
        ]
        nodes.append(_table(name, ["risk", name], rows))
        edges += [("ratios", name), (name, "score")]
    nodes.append(_expressions("score", {"score": " + ".join(f"{weight} * {name}" for name, weight in WEIGHTS.items())}))
    nodes.append(_table("outcome", ["score"], [[f"< {at}.5", f'"{each}"'] for at, each in enumerate(OUTCOMES, 1)]))
    return {"nodes": nodes, "edges": [{"id": f"{a}-{b}", "sourceId": a, "targetId": b} for a, b in edges]}


def _node(name: str, kind: str, **content: Any) -> dict[str, Any]:
    return {"id": name, "name": name, "type": kind, **({"content": content} if content else {})}


def _expressions(name: str, formulas: dict[str, str]) -> dict[str, Any]:
    return _node(name, "expressionNode", expressions=[{"id": k, "key": k, "value": v} for k, v in formulas.items()])


def _table(name: str, fields: list[str], rows: list[list[str]]) -> dict[str, Any]:
    keys = [f"i{at}" for at in range(len(fields))]
    inputs = [{"id": key, "name": field, "field": field} for key, field in zip(keys, fields, strict=True)]
    rules = [{"_id": str(at), **dict(zip([*keys, "o"], row, strict=True))} for at, row in enumerate(rows)]
    outputs = [{"id": "o", "name": name, "field": name}]
    return _node(name, "decisionTableNode", hitPolicy="first", inputs=inputs, outputs=outputs, rules=rules)
