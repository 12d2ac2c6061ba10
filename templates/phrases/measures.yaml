# A ratio with no meaning.
none: n.m.
note: "n.m.: not meaningful, because the ratio divides by {divisors}."
note-undefined: "n.m.: not meaningful, because a figure behind it is undefined."
# These two follow "because".
divides: it divides by {divisor}
undefined: a figure behind it is undefined
divisor-negative: negative {label}
divisor-zero: zero {label}
unnamed-negative: a negative amount
unnamed-zero: zero
