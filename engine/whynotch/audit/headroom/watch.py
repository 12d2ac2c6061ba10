"""The comparisons on which a walk's present values rest, and how far on each of them holds."""

from whynotch.audit.headroom.roots import Polynomial, Root, nearest_root, shifted, sign_above_zero, value_at
from whynotch.exact import ONE, ZERO, Number


class Watch:
    """Its polynomials are in the distance walked, and each sign is taken just beyond the distance `at`."""

    def __init__(self) -> None:
        self.at: Number = ZERO
        self.tied = False  # a comparison would come out otherwise at `at` itself
        self._slot = -1
        self._turns: dict[int, tuple[Number, bool]] = {}  # by slot, its first root, and whether it holds there too
        self._bent: dict[int, list[Polynomial]] = {}  # and those that are no straight lines, reckoned from `at`

    def begin(self, slot: int) -> None:
        """The comparisons that follow are all that this slot's value rests on."""
        self._slot = slot
        self._turns.pop(slot, None)
        self._bent.pop(slot, None)

    def sign(self, polynomial: Polynomial, zero_as: int = 0) -> int:
        """`zero_as` is the sign, if any, that gives the comparison the same answer as zero does."""
        if len(polynomial) > 2:
            self._bent.setdefault(self._slot, []).append(near := self.from_here(polynomial))
            sign = sign_above_zero(near)
            self.tied |= bool(sign and not near[0] and sign != zero_as)
            return sign
        start, slope = polynomial
        if not slope:
            return sign_above_zero(polynomial)
        root, sign = -start / slope, 1 if slope > 0 else -1
        if root <= self.at:
            self.tied |= sign != zero_as and root == self.at
            return sign
        turn = (root, zero_as == -sign)
        if self._slot not in self._turns or turn < self._turns[self._slot]:
            self._turns[self._slot] = turn
        return -sign

    def from_here(self, polynomial: Polynomial) -> Polynomial:
        return shifted(polynomial, self.at, ONE) if self.at else polynomial

    def next_turn(self, limit: Number | None) -> Root | None:
        """The distance at which a comparison first turns, or else the limit."""
        if self._turns:
            first = min(self._turns.values())[0]
            limit = first if limit is None else min(first, limit)
        if not self._bent:
            return None if limit is None else (limit, True)
        bent = (each for polynomials in self._bent.values() for each in polynomials)
        root = nearest_root(bent, None if limit is None else limit - self.at)
        return root and (self.at + root[0], root[1])

    def move_to(self, distance: Number) -> tuple[list[int], bool]:
        """The slots to work out again, and whether every comparison so far still holds at that very distance."""
        turned = {slot: holds for slot, (root, holds) in self._turns.items() if root <= distance}
        for slot, polynomials in self._bent.items():
            turned[slot] = turned.get(slot, True) and all(value_at(each, distance - self.at) for each in polynomials)
        self.at, self.tied = distance, False
        return sorted(turned), all(turned.values())
