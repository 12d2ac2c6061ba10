# The answers of why, why-not, headroom and diff. Their triggers are worded in triggers.yaml.
heading: "{who}: {title} ({rulebook})"
heading-saved: "{who}: {title} ({rulebook}), as saved"
issuer-in: "{issuer}, {period}"
what-if: "WHAT-IF, not the case as given: {changes}"
set: "{fact} = {value}"
scaled: "{fact} × {factor}"
blocked: >-
  BLOCKED BY AN OVERRIDE: the change to {changed} does not reach {fact}, which stays at {value}. Without the override
  it would be {computed}.
outcome: "{label}: {outcome}."

headroom:
  no-outcome: >-
    This methodology gives no outcome, so there is no notch to be near. To see what a figure does to the results, use
    diff with --set or --scale, or why with --affects.
  gives: "{change} would give {outcome}."
  leaves: "{change} would leave the outcome at {outcome}."
  score-stronger: The score would be {points} stronger.
  score-weaker: The score would be {points} weaker.

# why-not, for an outcome.
reach:
  already: The outcome is {target} already.
  lower:
    one: Why not {target}? The outcome is {outcome}, and {target} is {count} notch lower.
    other: Why not {target}? The outcome is {outcome}, and {target} is {count} notches lower.
  higher:
    one: Why not {target}? The outcome is {outcome}, and {target} is {count} notch higher.
    other: Why not {target}? The outcome is {outcome}, and {target} is {count} notches higher.
  sustained: "Any one of these, sustained, would get there:"
  singles: "Any one of these would get there, all else equal:"
  ratios: "A single ratio would have to go this far, with every other held fixed, even those made from the same figures:"
  moves:
    also-fewest:
      one: "So would this move, which gives {outcome}:"
      other: "So would {count} moves (the fewest that do). Together these give {outcome}:"
    also-none-spare:
      one: "So would this move, which gives {outcome}:"
      other: "So would {count} moves (none of them spare, though a smaller set may exist). Together these give {outcome}:"
    only-fewest:
      one: "It takes this move, which gives {outcome}:"
      other: "No single change gets there. It takes {count} moves (the fewest that do). Together these give {outcome}:"
    only-none-spare:
      one: "It takes this move, which gives {outcome}:"
      other: >-
        No single change gets there. It takes {count} moves (none of them spare, though a smaller set may exist).
        Together these give {outcome}:
  move: "{label}: from {now} to {shown}"
  scoring: "{category} (a score of {score})"
  at: "{category} (at {value})"
  band: "{category} ({band})"
  impossible: "{target} is out of reach."
  unfound: No set of moves to {target} was found.
  furthest:
    best: With every category and judgement at its best, the outcome is {outcome}.
    worst: With every category and judgement at its worst, the outcome is {outcome}.
    best-scored: With every category and judgement at its best, the outcome is {outcome}, with a score of {score}.
    worst-scored: With every category and judgement at its worst, the outcome is {outcome}, with a score of {score}.
  obstacles: "What stands in the way:"
  unmoved: "What would not get there:"
obstacle:
  no-band: The table “{table}” has no band for {target} ({cite}).
  knock-out: "The exception {name} holds, so whatever the scorecard gives, this stands: {label} is {value} ({cite})."
  cap: "{label} is capped at {limit} ({cite})."
  cap-by: "{label} is capped at {limit}, the “{by}” ({cite})."
  cap-typical: "{label} is capped at {limit} ({cite}, a typical cap that an override can lift)."
  cap-by-typical: "{label} is capped at {limit}, the “{by}” ({cite}, a typical cap that an override can lift)."
  ceiling: "{labels}: capped at {last} ({cite})."
  floor: "{labels}: never worse than {last} ({cite})."
  stated: "{label} is fixed by the case at {value}."
  notches: "{label}: still {left} ({cite})."
