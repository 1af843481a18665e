"""The fines that fall due at a round's close: on shares left over, and on an order left undone."""

from collections.abc import Mapping

from sandbox.classroom.lessons.format import Desk, Round, money
from sandbox.classroom.scoring.sums import RoundScore
from sandbox.markets.core.baskets import Baskets, netted


def leftover_qty(baskets: Baskets, held: Mapping[str, int], dealt: Mapping[str, int]) -> int:
    """Whole shares, long or short. A basket and its parts offset each other."""
    beyond = {symbol: qty - dealt.get(symbol, 0) for symbol, qty in held.items()}
    return sum(int(abs(qty)) for qty in netted(baskets, beyond).values())


def with_clients(dealt: Mapping[str, int], sums: RoundScore) -> dict[str, int]:
    """Shares that were traded for a client are not left over."""
    shares, goal = dict(dealt), sums.goal
    if goal and goal.symbol and sums.done:
        done = sums.done if goal.side == "buy" else -sums.done
        shares[goal.symbol] = shares.get(goal.symbol, 0) + done
    return shares


def add_closing_fines(sums: RoundScore, played: Round, desk: Desk | None) -> None:
    sums.leftover_fine = -sums.leftover_qty * money(played.leftover_fine)
    if desk and sums.goal and sums.goal.kind == "client":
        sums.undone_fine = -(sums.goal.target - sums.done) * money(desk.fine)
    sums.fines += sums.leftover_fine + sums.undone_fine
