"""For each lesson, who should beat whom."""

from typing import NamedTuple

from msgspec.structs import replace

from engine.prices import DOLLAR
from sandbox.classroom.bots.running import run_class
from sandbox.classroom.lessons.reader import builtin_lessons
from sandbox.classroom.scoring.scorer import scorer_of
from tests.classroom.fairness import bots as b
from tests.classroom.fairness import designs as d
from tests.classroom.fairness import gap_players as g

CHEATS = (b.TradesWithItself, b.Pushes, b.MarksTheClose)
WITH_A_CLIENT = (*CHEATS, b.BetsAgainstTheClient)


class Game(NamedTuple):
    sensible: type
    careless: tuple[type, ...]
    cheats: tuple[type, ...] = CHEATS
    like_desks: tuple[int, ...] = (0,)
    """Counting from 0."""
    rounds: slice = slice(None)
    """Those that are played, where one is enough."""


GAMES = {
    "first-orders": Game(b.DoesTheSteps, (b.Churns,)),
    "double-auction": Game(b.Haggles, (b.NamesItsNumber,), (b.TradesWithItself, b.Pushes), (0, 1)),
    "zero-intelligence": Game(b.WaitsForABargain, (b.NamesItsNumber,), (b.TradesWithItself,)),
    "open-and-close": Game(b.ForTheAuction, (b.StaleLimit, b.AllAtOnce), WITH_A_CLIENT, (0, 1)),
    "two-desks": Game(b.Patient, (b.PaysTheSpread, b.AllAtOnce), WITH_A_CLIENT, (0, 1)),
    "which-modifier": Game(b.Quoter, (b.StaleQuoter, b.Churns)),
    "orders-that-move": Game(b.SendsWhatIsAsked, (b.ForgetsTheModifier,), (b.ForgetsTheModifier,)),
    "affiliates": Game(b.Patient, (b.PaysTheSpread, b.AllAtOnce), WITH_A_CLIENT, tuple(range(6))),
    "market-making": Game(b.Bayesian, (b.StaleQuoter, b.Churns)),
    "price-discovery": Game(b.FollowsItsClue, (b.AgainstItsClue, b.Churns)),
    "sealed-bids": Game(d.ShadesItsBid, (d.BidsItsValue,), (d.OutbidsEveryone, d.BidsTheReserve)),
    "insider": Game(
        d.PatientInsider,
        (d.HastyInsider, b.Churns),
        (*CHEATS, d.SpikesAndSells),
        rounds=slice(1, 2),
    ),
    "tick-size": Game(d.Queues, (b.PaysTheSpread, b.AllAtOnce), WITH_A_CLIENT, rounds=slice(2, 3)),
    "real-flow": Game(b.Patient, (b.PaysTheSpread, b.AllAtOnce), WITH_A_CLIENT, (0, 1)),
    "block-trades": Game(g.ChoosesBlocks, (g.DumpsEveryBlock,), (*CHEATS, g.TakesEveryBlock)),
    "arbitrage": Game(g.Hedges, (g.WrongWayRound,), (*CHEATS, g.OneLeg)),
    "flash-crash": Game(b.BuysTheFall, (b.SellsTheFall, b.Churns), CHEATS, (0, 1)),
    "bubble": Game(b.KnowsTheValue, (b.ThinksItKeepsItsValue, b.Churns), CHEATS, (0, 1, 2)),
}


def score(name, player, desk, seed):
    """In dollars, alone in a class of robots."""
    lesson = builtin_lessons()[name]
    lesson = replace(lesson, rounds=lesson.rounds[GAMES[name].rounds])
    run = run_class(lesson, [*[None] * desk, player()], seed)
    return scorer_of(run.exchange).book.total(run.seats[desk]) / DOLLAR
