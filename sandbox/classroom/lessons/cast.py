"""Who plays what. A lesson's firms make one *set*, which is copied as often as the class needs.

A seat's role is `desk:N`, the Nth desk counting through the sets, or `robot:N`, the Nth of the
robots that trade whatever the class size.
"""

from typing import NamedTuple

from msgspec.structs import replace

from sandbox.classroom.lessons.format import Desk, Direction, Lesson, Robot
from sandbox.markets.core.setup import SeatInfo

GENERAL_ROBOTS = (
    Robot(kind="maker", size=300, every=1),
    Robot(kind="noise", count=3, every=3),
    Robot(kind="informed", every=6),
    Robot(kind="momentum", every=8),
)
"""The robots of a market with no lesson."""

_ROBOT_TITLES = {
    "maker": "market maker",
    "requoter": "market maker",
    "budget": "random trader",
    "replay": "order flow",
    "clued": "clue holder",
    "learner": "market maker",
    **{kind: f"{kind} trader" for kind in ("noise", "informed", "momentum", "auction")},
}


def desk_role(number: int) -> str:
    return f"desk:{number}"


class Post(NamedTuple):
    """One desk in one set."""

    number: int
    set: int
    firm: int
    """Its firm's index in the lesson."""
    desk: Desk

    @property
    def role(self) -> str:
        return desk_role(self.number)


class Part(NamedTuple):
    """What a seat does in a lesson."""

    post: Post | None
    robot: Robot | None
    side: Direction | None
    rank: int
    """Its place among the buyers or the sellers, which picks its private units."""


class Cast:
    def __init__(self, lesson: Lesson | None) -> None:
        firms = lesson.firms if lesson else ()
        self._desks = [(index, desk) for index, firm in enumerate(firms) for desk in firm.desks]
        self.set_size = len(self._desks)
        self._rotates = bool(lesson and lesson.rotate)
        robots = lesson.robots if lesson else GENERAL_ROBOTS
        self.robots = [robot for robot in robots for _ in range(robot.count)]

    def post(self, number: int) -> Post:
        set_number, index = divmod(number, self.set_size)
        return Post(number, set_number, *self._desks[index])

    def posts(self, sets: int) -> list[Post]:
        return [self.post(number) for number in range(sets * self.set_size)]

    def post_of(self, seat: int, role: str) -> Post | None:
        """A seat that was made outside the deal keeps its firm, and takes the briefs in turn."""
        kind, _, number = role.partition(":")
        if kind == "robot" or not self._desks:
            return None
        return self.post(int(number) if kind == "desk" else seat)

    def rotated(self, number: int, rounds: int) -> int:
        """The desk at which someone sits, so many rounds after she sat at this one."""
        if not self._rotates:
            return number
        return number - number % self.set_size + (number + rounds) % self.set_size

    def role_after(self, seat: int, role: str, rounds: int) -> str:
        post = self.post_of(seat, role) if self._rotates else None
        return desk_role(self.rotated(post.number, rounds)) if post else role

    def rank(self, number: int) -> int:
        """A desk's place among those of its side."""
        post = self.post(number)
        alike = [desk.side == post.desk.side for _, desk in self._desks]
        return post.set * sum(alike) + sum(alike[: number % self.set_size])

    def part(self, seat: SeatInfo) -> Part:
        kind, _, number = seat.role.partition(":")
        if kind == "robot":
            robot = self.robots[int(number)]
            rank = sum(other.side == robot.side for other in self.robots[: int(number)])
            return Part(None, robot if seat.robot else None, robot.side, rank)
        if (post := self.post_of(seat.id, seat.role)) is None:
            return Part(None, None, None, 0)
        side, rank = post.desk.side, self.rank(post.number)
        stand_in = post.desk.robot if seat.robot else None
        return Part(post, stand_in and replace(stand_in, side=side or stand_in.side), side, rank)

    def robot_names(self) -> list[str]:
        return [
            ("Your colleague" if robot.colleague else "Another firm") + f" ({robot.name})"
            if robot.kind == "scripted"
            else f"Robot {_ROBOT_TITLES.get(robot.kind, robot.kind)} {number}"
            for number, robot in enumerate(self.robots, 1)
        ]


def firm_name(lesson: Lesson, post: Post) -> str:
    name = lesson.firms[post.firm].name
    return f"{name} {post.set + 1}" if post.set else name


def stand_in_name(post: Post) -> str:
    return f"Robot at desk {post.number + 1}"
