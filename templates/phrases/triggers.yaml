# What could change the outcome, in the rationale, the audit answers and the portfolio.
title: What could change the outcome
title-unscored: What could change the figures
annex-title: Triggers in full

# A sustained trigger: one figure scaled in every year. {effects} lists the phrases under `effect`.
sustained: "{change}, which takes {effects}, would give {outcome}."
sustained-plain: "{change} would give {outcome}."
scaled:
  positive-more: "{figure} higher by {size} in every year"
  positive-less: "{figure} lower by {size} in every year"
  negative-more: "a negative {figure} further from zero by {size} in every year"
  negative-less: "a negative {figure} nearer to zero by {size} in every year"
  mixed-more: "{figure} further from zero by {size} in every year, positive or negative"
  mixed-less: "{figure} nearer to zero by {size} in every year, positive or negative"
numbered: an outcome of {outcome}
more-than: more than {size}
any-amount: any amount
effect:
  to: "{measure} to {value}"
  above: "{measure} above {value}"
  below: "{measure} below {value}"
  above-or-at: "{measure} to {value} or more"
  below-or-at: "{measure} to {value} or less"
  category: "{measure} from {now} to {category}"
  of-part: "{effects} ({part})"
override: "{measure} at {value}"
held:
  one: An override keeps {overrides}.
  other: Overrides keep {overrides}.
checking: >-
  A trigger keeps overrides in place. A scenario or a “--scale” what-if drops any override whose inputs it changes, so it
  can give another outcome: there, try the change given without the override, or the same change if no other is given.
  To check a trigger with overrides in place, change the figure for every year in the case, or with “--set”.
freed:
  never:
    one: Without the override, no change in this figure alone would do it.
    other: Without the overrides, no change in this figure alone would do it.
  already:
    one: Without the override, the outcome is there already.
    other: Without the overrides, the outcome is there already.
  rise:
    one: Without the override, it would take a rise of {size}.
    other: Without the overrides, it would take a rise of {size}.
  fall:
    one: Without the override, it would take a fall of {size}.
    other: Without the overrides, it would take a fall of {size}.

# A figure with no trigger: one sentence from `none`, and one from `because`.
none:
  any-upgrade: No amount of {figures} alone would raise the outcome.
  any-downgrade: No amount of {figures} alone would lower the outcome.
  short-upgrade: Short of its reaching zero, no change in {figures} alone would raise the outcome.
  short-downgrade: Short of its reaching zero, no change in {figures} alone would lower the outcome.
  any-target: No amount of {figures} alone would give {target}.
  short-target: Short of its reaching zero, no change in {figures} alone would give {target}.
  negative-upgrade: While it stays negative, no change in {figures} alone would raise the outcome.
  negative-downgrade: While it stays negative, no change in {figures} alone would lower the outcome.
  negative-target: While it stays negative, no change in {figures} alone would give {target}.
because:
  unread:
    one: No amount of {figures} moves the outcome, because no rule that leads to the outcome reads it.
    other: No amount of {figures} moves the outcome, because no rule that leads to the outcome reads them.
  aside: >-
    No amount of {figures} moves the outcome. The scorecard is there to inform a judgement, and the outcome starts from
    that judgement, not from the score.
  held: "{overrides}"
  light: At most it takes {effects}, which is not enough.
  excepted: The exception decides it, and not the score.
  spent: No category would move that way.
held-companies:
  compared:
    one: >-
      The figures and judgements of {companies} are not offered as triggers. The outcome starts from its rating, which
      is held fixed here, so weakening its scorecard could seem to help the holder. A change there counts through that
      rating.
    other: >-
      The figures and judgements of {companies} are not offered as triggers. The outcome starts from their ratings,
      which are held fixed here, so weakening their scorecards could seem to help the holder. A change there counts
      through those ratings.
  plain:
    one: The figures and judgements of {companies} are not the holder's own, and are not offered as triggers.
    other: The figures and judgements of {companies} are not the holder's own, and are not offered as triggers.
long-list: In a long list, each field is tested only for the items where it is largest.
inverted:
  one: "{facts} is not offered as a trigger: with all else held fixed, weakening it would only seem to help."
  other: "{facts} are not offered as triggers: with all else held fixed, weakening them would only seem to help."

# One fact moved by itself.
single: "{subject} {threshold} (now {now}) would give {outcome}."
single-at: "{subject} at {threshold} (now {now}) would give {outcome}."
position: "{label}, value {position}"
about: about {value}
threshold:
  above: above {value}
  below: below {value}
  above-or-at: "{value} or more"
  below-or-at: "{value} or less"
gap:
  lower-at: "{outcome} needs a score of {edge} or less: {size} lower than the present {score}."
  lower-past: "{outcome} needs a score below {edge}: {size} lower than the present {score}."
  higher-at: "{outcome} needs a score of {edge} or more: {size} higher than the present {score}."
  higher-past: "{outcome} needs a score above {edge}: {size} higher than the present {score}."

# The paper's section.
lead:
  downgrade: "**Down.**"
  upgrade: "**Up.**"
  downgrade-on-edge: "**Down.** The score is exactly on the edge with {outcome}."
  upgrade-on-edge: "**Up.** The score is exactly on the edge with {outcome}."
  downgrade-by:
    one: "**Down.** The score is {points} point from {outcome}."
    other: "**Down.** The score is {points} points from {outcome}."
  upgrade-by:
    one: "**Up.** The score is {points} point from {outcome}."
    other: "**Up.** The score is {points} points from {outcome}."
nothing:
  downgrade: No single change that can be tested would lower the outcome.
  upgrade: No single change that can be tested would raise the outcome.
view: "{subject} at {value} (now {now})"
views:
  one: "A different judgement would give {outcome}: {views}."
  other: "Any one of these judgements would give {outcome}: {views}."
each-alone: >-
  Each change is made alone: every other figure and judgement stays as it is, even a total that includes the one changed.
  Several smaller changes could have the same effect.

# The tables.
table:
  sustained: "Sustained triggers: one figure changed in every year"
  sustained-note: >-
    Every ratio that reads the figure moves with it. Every other figure and judgement stays as it is. Each row is the
    nearest change in its direction, rounded so that it is enough.
  unmoved: "Figures with no sustained trigger:"
  judgements: Judgements and other inputs, one at a time
  judgements-note: Each row holds all else fixed. A dash means that no value moves the outcome that way.
  ratios: Ratios, one at a time
  ratios-note: >-
    Each row holds every other ratio fixed, even those made from the same figures. Figures move several ratios at once,
    so the real cushion is that of the sustained triggers, and is often much thinner.
  assumptions:
    one: The assumption that matters most
    other: The assumptions that matter most
  assumptions-note: >-
    Ranked by the effect of moving a judgement by one step, or a figure by a fifth; then by the nearest trigger.
head:
  change: Change
  takes: Takes
  outcome: Outcome
  alone: Changed alone
  now: Now
  upgrade: Would raise it
  downgrade: Would lower it
  assumed: If instead
  score: Score
cell: "{threshold} → {outcome}"
untested: not all tested
still: No value of {facts} moves the outcome alone.
tied: >-
  Some other values of {facts} cannot be tested alone, because the case would then need another input to be added or
  changed. Those may move the outcome too.
set-aside: The grid does not score {ratios} in this case, so see the figures behind.
instead: "{subject} at {value} instead of {now}"
score:
  same: no change
  stronger: "{points} stronger"
  weaker: "{points} weaker"
