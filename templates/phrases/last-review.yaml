title: Since the last review
last:
  dated: The last review was on {date}.
  dated-figures: The last review was on {date}, with figures for {periods}.
  undated-figures: The last review had figures for {periods}.
rating: The committee then assigned {rating}.
rating-outlook: The committee then assigned {rating}, with the outlook {outlook}.
outcome:
  same: The indicated outcome is {outcome}, as it was then.
  moved: The indicated outcome has gone from {before} to {after}.
  moved-by: The indicated outcome has gone from {before} to {after}, {gap}.
nothing: No category, judgement or override has changed.
then: Then
now: Now
methodology: "**The methodology has changed**, from {before} to {after}, so not every move is the company's."
rulebook: "**The rulebook's text has changed** since then, so a move may come from the rules and not from the company."
money: Amounts were in {before} and are now in {after}, so they are not compared.
results: "Results: {changes}."
judgements: "Other judgements: {changes}."
overrides: "**Overrides and supplied results:** {changes}."
restated: "**Restated:** {changes}."
inputs: "Other inputs: {changes}."
change:
  moved: "{label} from {before} to {after}"
  new: "{label} is new, at {value}"
  gone: "{label}, which was {value}, is no longer given"
digest: The last review's record has the digest {digest}.
digest-more: The last review's record has the digest {digest}. For every other change, compare the two with whynotch diff.
