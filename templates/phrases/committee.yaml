title: The committee
rating: Committee's rating
previous: Previous rating
outlook: Outlook
reason: Reason
date: Date
members: Members
with-outlook: "{outlook} outlook"
gap-below: "{notches} below the outcome"
gap-above: "{notches} above the outcome"
gap-same: the same as the outcome

answers: Outside the scorecard
question: "**The committee's question:** {question} ({cite})"
answer: "**The analyst's answer:** {answer}"
no-answer: "**The analyst has not answered it.**"
no-score: These figures move no score.
