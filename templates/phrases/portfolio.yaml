# The index of a portfolio run.
notice: "These are indicated outcomes, not credit ratings. Every row is also in the results:"
shortened: These are the first {shown} of {all}. The results have them all.
more: And {number} more.
few-checks: This run made no rationales, so most points for review were not looked for.
compared: What {rulebook} would change
no-change: No outcome would change.
stress: What moves under the stress
scaled: The stress takes {fact} to {percent} of its level for the issuers that give it, {given} of {rated}.
all-else: Judgements, other figures and the companies that an issuer holds stay as they are.
without: "Worked out afresh, in place of what the case states: {results}."
by-trigger: >-
  Nearest first, by the share by which one figure must change in every year. Issuers that no such change moves come
  last. Points are from the score to the edge of its band.
by-score: Points are from the score to the edge of its band. An issuer with no score is not ranked.
