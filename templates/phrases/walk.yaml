# The notching, as a table and in words.
title: The walk to the outcome
title-notching: Notching
title-results: Key results
step: Step
result: Result
forward: Forward
basis: Basis
origin-default: default
origin-override: override
origin-supplied: supplied
origin-given: the analyst

none: No notching applies.
after: Before {steps}, it is {before}.
from: "It starts from the {start} ({value}) and comes out {gap}. The steps are: {steps}."
by-way-of: "It starts from the {start} ({value}) and comes out {gap}. The {by} is {at}, and the steps from there are: {steps}."
partly-from: "It starts from the {start} ({value}) and comes out {gap}. Among the steps are: {steps}."
no-move: at the same level
as-given: "{value}, as the analyst gives it"
a-step: "{label} ({notches})"
