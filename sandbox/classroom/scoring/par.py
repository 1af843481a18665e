"""A lesson's par: what each desk's brief earns when a person follows it by hand."""

from zlib import crc32

from sandbox.classroom.lessons.format import Desk, Fees, Goal, Lesson, Round, money


def desk_pars(lesson: Lesson) -> list[int]:
    """Each desk's par in $0.0001, over the rounds that count. Empty if the lesson has no par."""
    by_name = round_pars(lesson)
    return [sum(by_name[desk.name]) for desk in lesson.desks] if by_name else []


def round_pars(lesson: Lesson) -> dict[str, list[int]]:
    """By a desk's name, its par in each round. Empty if any desk lacks a par above zero."""
    if lesson.is_experiment:
        return {}
    pars = {}
    for desk in lesson.desks:
        given = given_pars(lesson, desk)
        pars[desk.name] = [par or 0 for par in given]
        if None in given or sum(pars[desk.name]) <= 0:
            return {}
    return pars


def given_pars(lesson: Lesson, desk: Desk) -> list[int | None]:
    """For each round: zero in practice, and None where the file has no par for its terms."""
    stale = is_stale(lesson)

    def par(played: Round) -> int | None:
        if played.practice:
            return 0
        if played.steps:
            return sum(money(step.points) for step in played.steps)
        return None if stale or desk.name not in played.par else money(played.par[desk.name])

    return [par(played) for played in lesson.rounds]


def is_stale(lesson: Lesson) -> bool:
    """Whether the file's pars were worked out for other lengths, goals or fees."""
    return bool(lesson.par_terms) and lesson.par_terms != terms_code(lesson)


def terms_code(lesson: Lesson) -> str:
    """Changes with the lengths, goals and fees. Lesson files store it, so never redefine it."""
    terms = _fee_terms(lesson.fees)
    for played in (each for each in lesson.rounds if not each.practice):
        terms.append(played.seconds)
        for desk in lesson.desks:
            terms += _goal_terms(played.goals.get(desk.name, desk.goal))
            terms += [money(desk.fine)] if desk.fine else []
        terms += _fee_terms(played.fees)
        terms += [money(played.leftover_fine)] if played.leftover_fine else []
    terms += [rate for symbol in lesson.symbols for rate in _fee_terms(symbol.fees)]
    return f"{crc32(' '.join(map(str, terms)).encode()):08x}"


def _fee_terms(fees: Fees | None) -> list[object]:
    return [money(fees.taker), money(fees.rebate), money(fees.auction)] if fees else []


def _goal_terms(goal: Goal | None) -> list[object]:
    if goal and goal.kind == "client":
        return [goal.target, money(goal.commission), goal.benchmark, goal.auction]
    if goal and goal.kind == "maker":
        return [goal.size, money(goal.spread), money(goal.stipend)]
    return ["own"]
