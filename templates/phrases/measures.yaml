# A ratio with no meaning.
none: n.m.
note: "n.m.: not meaningful, because the ratio divides by {divisors}."
note-plain: "n.m.: not meaningful."
unexplained: The rules leave it undefined.
# These two follow "because".
divides: it divides by {divisor}
undefined: the rules leave it undefined
divisor-negative: negative {label}
divisor-zero: zero {label}
unnamed-negative: a negative amount
unnamed-zero: zero
