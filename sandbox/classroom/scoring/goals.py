"""Which goal a seat has in a round."""

from msgspec.structs import replace

from sandbox.classroom.lessons.cast import Cast
from sandbox.classroom.lessons.format import Desk, Goal, Lesson


class Goals:
    def __init__(self, lesson: Lesson | None) -> None:
        self._lesson, self._cast = lesson, Cast(lesson)
        self._known: dict[tuple[int, int], Goal | None] = {}
        goals = [desk.goal for desk in lesson.desks] if lesson else []
        goals += [goal for each in lesson.rounds for goal in each.goals.values()] if lesson else []
        self.has_makers = any(goal and goal.kind == "maker" for goal in goals)

    def desk(self, seat: int, role: str | None) -> Desk | None:
        post = None if role is None else self._cast.post_of(seat, role)
        return post.desk if post else None

    def next_role(self, seat: int, role: str) -> str:
        """In the round after. It differs only where the desks rotate."""
        return self._cast.role_after(seat, role, 1)

    def of(self, desk: Desk | None, number: int) -> Goal | None:
        """With the side and the symbol that it leaves to the desk and the lesson."""
        if desk is None or self._lesson is None:
            return None
        if (key := (id(desk), number)) not in self._known:
            goal = self._lesson.rounds[number - 1].goals.get(desk.name, desk.goal)
            self._known[key] = None
            if goal and goal.kind != "own":
                side = goal.side or desk.side if goal.kind == "client" else None
                symbol = goal.symbol or self._lesson.symbols[0].name
                self._known[key] = replace(goal, side=side, symbol=symbol)
        return self._known[key]

    def replays(self, role: str | None) -> bool:
        """Whether this is a seat through which recorded flow is played."""
        return self.robot_kind(role) == "replay"

    def robot_kind(self, role: str | None) -> str | None:
        """Of one of the lesson's own robots."""
        kind, _, number = (role or "").partition(":")
        return self._cast.robots[int(number)].kind if kind == "robot" else None
