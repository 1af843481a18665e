"""The mistakes in a lesson's scripted steps."""

from collections.abc import Iterator
from itertools import product

from engine import commands as c
from engine.events import Rejected
from engine.prices import CENT
from engine.rulebooks import RULEBOOKS
from sandbox.classroom.lessons.format import Lesson, Round, Step, money
from sandbox.classroom.lessons.predictions import ID_PREFIX
from sandbox.classroom.lessons.rehearsal import rehearse
from sandbox.classroom.lessons.script import STUDENT, Variant, read_line, scenes_of

_Mistakes = Iterator[tuple[str, str]]
_MAX_LINES, _MAX_WAIT_SECONDS = 1000, 3600
_SCRIPT_KEYS = ("before", "order", "meanwhile", "question", "ask", "after", "clear")
_FIXED = {
    "max_order": None,
    "max_position": None,
    "buying_power": None,
    "short_sales": True,
    "ticket": "full",
    "sets": 1,
    "dividends": (),
}
"""Any other value could refuse the very order that a step asks for, or change the script's book."""


def script_mistakes(lesson: Lesson) -> _Mistakes:
    """Ask only once the lesson has no other mistake, and stop at the first."""
    yield from _traders(lesson)
    for number, played in enumerate(lesson.rounds, 1):
        for index, step in enumerate(played.steps, 1):
            yield from _kind(played, step, f"rounds[{number}].steps[{index}]")
        yield from _questions(played, f"rounds[{number}]")
    if not lesson.is_solo:
        return
    yield from _setting(lesson)
    for number, played in enumerate(lesson.rounds, 1):
        if played.is_scripted:
            yield from _round(lesson, played, f"rounds[{number}]")
    yield from _played(lesson)


def _traders(lesson: Lesson) -> _Mistakes:
    names = {STUDENT}
    for number, robot in enumerate(lesson.robots, 1):
        key = f"robots[{number}]"
        if robot.kind != "scripted":
            if robot.name or robot.colleague:
                yield f"{key}.kind", '"scripted", since this robot has a name or is a colleague'
            elif lesson.is_solo:
                yield f"{key}.kind", '"scripted", since any other robot would upset the script'
        elif not lesson.is_solo:
            yield f"{key}.kind", "another kind: a scripted robot needs a scripted step"
        elif not robot.name.isalnum() or robot.name in names:
            yield f"{key}.name", f'one word of its own, such as "mate". The student is "{STUDENT}"'
        elif robot.count > 1:
            yield f"{key}.count", "1: a name is one trader's"
        names.add(robot.name)
    for number, firm in enumerate(lesson.firms, 1):
        for index, desk in enumerate(firm.desks, 1):
            if desk.robot and (lesson.is_solo or desk.robot.kind == "scripted"):
                yield (
                    f"firms[{number}].desks[{index}].robot",
                    "no robot here: a script's traders belong under [[robots]]",
                )


def _kind(played: Round, step: Step, key: str) -> _Mistakes:
    given = [name for name in _SCRIPT_KEYS if getattr(step, name)]
    if step.do and given:
        yield f"{key}.{given[0]}", "either this key or do, and not both"
    elif not (step.do or step.order or step.question or step.ask):
        yield (
            f"{key}.do",
            'something for the student to do, such as "rest"; or an order or question',
        )
    elif step.do and played.is_scripted:
        yield f"{key}.do", "an order or a question, since this round has scripted steps"
    elif step.side and not step.do:
        yield f"{key}.side", "no side, since a scripted step's order has its own"


def _questions(played: Round, key: str) -> _Mistakes:
    waiting = {question.id for question in played.questions if question.when == "step"}
    for index, step in enumerate(played.steps, 1):
        at = f"{key}.steps[{index}]"
        if step.ask and (step.question or step.ask not in waiting):
            yield f"{at}.ask", 'in place of question, the id of an unasked one with when = "step"'
        waiting.discard(step.ask)
        choices = step.question.choices if step.question else ()
        if len({" ".join(each.text.split()) for each in choices} - {""}) < len(choices):
            yield f"{at}.question.choices", "choices that differ, none of them blank"
    for index, question in enumerate(played.questions, 1):
        if question.id in waiting:
            yield f"{key}.questions[{index}].when", '"before" or "after", since no step asks it'
        if question.id.startswith(ID_PREFIX):
            yield f"{key}.questions[{index}].id", f"an id that does not begin with {ID_PREFIX}"


def _setting(lesson: Lesson) -> _Mistakes:
    for name, value in _FIXED.items():
        if getattr(lesson, name) != value:
            yield name, "this key to be left out, in a lesson with scripted steps"
    if len(lesson.desks) > 1:
        yield "firms", "one firm with one desk, since each student plays scripted steps alone"
    if len(lesson.symbols) > 1:
        yield "symbols", "one symbol, in a lesson with scripted steps"
    shift = lesson.vary.prices
    if not (shift.is_finite() and 0 <= shift <= 1000 and shift == round(shift, 2)):
        yield "vary.prices", "dollars from 0 to 1,000, in whole cents"
    steps = [step for played in lesson.rounds for step in played.steps]
    if not any(step.order for step in steps):
        yield "rounds", "a step with an order, since a student who sends none gets no grade"
    if sum(len(_lines(step, "")) for step in steps) > _MAX_LINES:
        yield "rounds", f"at most {_MAX_LINES:,} lines in all the steps"


def _lines(step: Step, key: str) -> list[tuple[str, str]]:
    """Each with its key, in the order of play."""

    def listed(name: str) -> list[tuple[str, str]]:
        return [(f"{key}.{name}[{n}]", line) for n, line in enumerate(getattr(step, name), 1)]

    asked = [(f"{key}.order", step.order)] if step.order else []
    return [*listed("before"), *asked, *listed("meanwhile"), *listed("after")]


def _round(lesson: Lesson, played: Round, key: str) -> _Mistakes:
    for name in ("events", "values", "payoff", "freeze", "stp", "hide"):
        if getattr(played, name):
            yield f"{key}.{name}", "this key to be left out, in a round with scripted steps"
    if played.repeat > 1:
        yield f"{key}.repeat", "1, in a round with scripted steps"
    ids: set[str] = set()
    for index, step in enumerate(played.steps, 1):
        at = f"{key}.steps[{index}]"
        ids = set() if step.clear else ids
        last = f"{at}.after[{len(step.after)}]" if index == len(played.steps) else ""
        for line_key, line in _lines(step, at):
            try:
                command = read_line(lesson, line)
            except ValueError as error:
                yield line_key, f"a line of the notation. {str(error).removesuffix('.')}"
            else:
                yield from _command(command, line_key, ids, is_last=line_key == last)


def _command(command: c.Command, key: str, ids: set[str], *, is_last: bool) -> _Mistakes:
    hers = isinstance(command, c.NewOrder) and command.owner.party == STUDENT
    if key.endswith(".order") and not hers:
        yield key, f'an order of the student\'s, such as "y {STUDENT} buy 200 22.00"'
    elif hers and not key.endswith(".order"):
        yield key, "another trader's order. The student's own belongs in the key order"
    match command:
        case c.NewOrder(order_id) if order_id in ids or len(order_id) > 40:
            yield key, "a short id that no order has had since the book was last cleared"
        case c.NewOrder(order_id):
            ids.add(order_id)
        case c.Close() if not is_last:
            yield key, "close only as the last line of a round's last step"
        case c.Wait(seconds) if seconds > _MAX_WAIT_SECONDS:
            yield key, f"a wait of up to {_MAX_WAIT_SECONDS:,} seconds"


def _played(lesson: Lesson) -> _Mistakes:
    """The script is tried as written, and at the far ends of what a seed can make of it."""
    vary, rulebook = lesson.vary, RULEBOOKS[lesson.rulebook]
    shift = money(vary.prices) // CENT * CENT
    ends = product((0, -shift, shift), (1, vary.sizes), (False, vary.modifiers))
    keys = [
        f"rounds[{number}].steps[{index}]"
        for number, played in enumerate(lesson.rounds, 1)
        for index in range(1, len(played.steps) + 1)
    ]
    for variant in map(Variant._make, dict.fromkeys(ends)):
        when = "" if variant == Variant() else " once the seed has varied it"
        for tried in rehearse(lesson, scenes_of(lesson, 0, rulebook, variant), rulebook):
            step, key = tried.scene.step, keys[tried.scene.number - 1]
            for (line_key, _), events in zip(_lines(step, key), tried.events, strict=True):
                if (
                    events
                    and isinstance(refusal := events[0], Rejected)
                    and refusal.reason != "stp"
                ):
                    why = refusal.text.removesuffix(".")
                    yield line_key, f"a line that the market takes, but it is refused{when}: {why}"
            if step.question and tried.answer is None:
                yield f"{key}.question.choices", f"just one choice whose outcome happens{when}"
