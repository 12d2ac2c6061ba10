"""The comparisons on which a walk's present values rest, and how far on each of them holds."""

from whynotch.audit.headroom.roots import HAIR, Polynomial, Root, nearest_root, shifted, sign_above_zero, value_at
from whynotch.exact import ONE, ZERO, Number

_Turn = tuple[Number, bool, bool]  # a root, whether it is exact, and whether the comparison still holds there


class Watch:
    """Its polynomials are in the distance walked, and each sign is taken just beyond the distance `at`."""

    def __init__(self) -> None:
        self.at: Number = ZERO
        self.tied = False  # a comparison would come out otherwise at `at` itself
        self._slot = -1
        self._turns: dict[int, _Turn] = {}  # the first of each slot
        self._long: dict[int, list[Polynomial]] = {}  # from `at`. Their roots are costly, and so sought only nearby

    def begin(self, slot: int) -> None:
        """The comparisons that follow are all that this slot's value rests on."""
        self._slot = slot
        if slot in self._turns:
            del self._turns[slot]
        if slot in self._long:
            del self._long[slot]

    def sign(self, polynomial: Polynomial, zero_as: int = 0) -> int:
        """`zero_as` is the sign, if any, that gives the comparison the same answer as zero does."""
        if len(polynomial) > 2:
            return self._bent_sign(self.from_here(polynomial), zero_as)
        return self.sign_of_line(polynomial[1], -polynomial[0], zero_as)

    def sign_of_line(self, slope: Number, less: Number, zero_as: int) -> int:
        """Of `slope * distance - less`, as nearly all polynomials are."""
        if not slope:
            return sign_above_zero((-less,))
        root, sign = less / slope, 1 if slope > ZERO else -1
        if root > self.at:
            self._note((root, True, zero_as == -sign))
            return -sign
        if sign != zero_as and root == self.at:
            self.tied = True
        return sign

    def from_here(self, polynomial: Polynomial) -> Polynomial:
        return shifted(polynomial, self.at, ONE) if self.at else polynomial

    def next_turn(self, limit: Number | None) -> Root | None:
        """The distance at which a comparison first turns, or else the limit."""
        first = min(self._turns.values())[:2] if self._turns else None
        if limit is not None and (first is None or limit <= first[0]):
            first = (limit, True)
        if not self._long:
            return first
        long = (each for polynomials in self._long.values() for each in polynomials)
        root = nearest_root(long, first and first[0] - self.at)
        found = root and (self.at + root[0], root[1])
        return first if first and found and found[0] == first[0] else found

    def move_to(self, distance: Number) -> tuple[list[int], bool]:
        """The slots to work out again, and whether every comparison so far still holds at that very distance.

        A root that is given a hair too high may have been passed already.
        """
        turned = {}
        for slot, (root, exact, holds) in self._turns.items():
            if root <= (distance if exact else distance * (1 + HAIR)):
                turned[slot] = holds and exact
        for slot, polynomials in self._long.items():
            turned[slot] = turned.get(slot, True) and all(value_at(each, distance - self.at) for each in polynomials)
        self.at, self.tied = distance, False
        return sorted(turned), all(turned.values())

    def _bent_sign(self, near: Polynomial, zero_as: int) -> int:
        sign = sign_above_zero(near)
        self.tied |= bool(sign and not near[0] and sign != zero_as)
        if any(near[3:]):
            self._long.setdefault(self._slot, []).append(near)
        elif root := nearest_root([near]):
            self._note((self.at + root[0], root[1], zero_as == sign))
        return sign

    def _note(self, turn: _Turn) -> None:
        if self._slot not in self._turns or turn < self._turns[self._slot]:
            self._turns[self._slot] = turn
