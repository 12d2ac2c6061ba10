# Small pieces that several sections share.
absent: (not given)
span: "{first} to {last}"
higher: "{notches} higher"
lower: "{notches} lower"
same: unchanged
points: "{points} points"
reason: "Reason: {reason}"
no-reason: No reason is given.
value: Value
variant-computed: as computed
variant-supplied: as given
marked: "{value} ({mark})"
mark-override: override
mark-supplied: supplied
mark-capped: capped
mark-exception: exception
in-money: "{title} ({money})"
amounts-in-money: "{title} (amounts in {money})"
continued: "{title}, continued"
