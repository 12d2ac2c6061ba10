# A ratio with no meaning. The reasons are clauses, which follow "because".
none: n.m.
negative: "{denominator} is negative"
zero: "{denominator} is zero"
undefined: it rests on a figure that is undefined
denominator: the denominator
