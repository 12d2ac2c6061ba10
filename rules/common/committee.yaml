section: Committee
when: given(committee_rating)

inputs:
  committee_rating: {label: Committee's rating, scale: ratings}
  committee_reason: {label: Committee's reason, unit: text}

rules:
  committee_gap:
    label: Notches by which the committee's rating is below the outcome
    unit: notches
    cite: Other considerations
    sealed: yes
    value: rank(committee_rating, ratings) - rank(outcome, ratings)

  committee_gap_is_explained:
    label: A rating that differs from the outcome has a reason
    cite: Other considerations
    require: given(committee_reason) or committee_gap == 0
    about: committee_rating
    say: >-
      The committee's rating of {committee_rating} differs from the indicated outcome of {outcome}. Add a reason under
      committee.
