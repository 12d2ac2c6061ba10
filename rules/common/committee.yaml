section: Committee
when: given(committee_rating)

inputs:
  committee_rating: {label: Committee's rating, scale: ratings}
  committee_reason: {label: Committee's reason, unit: text}

readings:
  committee-record:
    document: whynotch
    cite: own check
    reason: The source expects a rating to differ from the outcome at times, and asks for no record of why. We do.

rules:
  committee_gap:
    label: Notches by which the committee's rating is below the outcome
    unit: notches
    document: whynotch
    cite: own measure
    sealed: yes
    value: rank(committee_rating, ratings) - rank(outcome, ratings)

  committee_gap_is_explained:
    label: A rating that differs from the outcome has a reason
    reading: committee-record
    require: given(committee_reason) or committee_gap == 0
    about: committee_rating
    say: >-
      The committee's rating of {committee_rating} differs from the indicated outcome of {outcome}. Add a reason under
      committee.
