"""The WebSocket messages of a market's director. Each follows the snapshot, and comes again whole
when it changes. Money is a decimal string. A market with no lesson, robots or news sends none.

To everyone:

    {"type": "lesson", "title": "Two desks, one firm",      null in a market with no lesson
     "stage": "trading",            waiting, pre-open, trading, review, finished; or null
     "round": 1, "rounds": 2, "round_title": "No STP", "round_brief": "...",    round 0: waiting
     "period": 1, "periods": 1,
     "schedule": true,
     "seconds_left": 212,           market seconds; null if nothing is counting down
     "next": "Close round 1",       what `controls.advance` would do, or null
     "robots": true,                null if the market has none
     "flow": null,                  "file" or "synthetic" where the lesson replays order flow
     "results": [{"round": 1, "efficiency": 96.7, "trades": 6, "mean_price": "2.04",
                  "price_low": "2.00", "price_high": "2.00", "quantity": 6}]}
                                    private-value rounds that have closed, with their equilibrium
    {"type": "countdown", "seconds_left": 211}              each second, while nothing else changes
    {"type": "news", "items": [{"id": 1, "day": 1, "time": 34260, "symbol": null, "text": "..."}]}
                                    the latest 20, oldest first

To the instructor:

    {"type": "true-value", "prices": {"XYZ": "22.04"}}

To one seat, in a lesson:

    {"type": "brief", "text": "...", "desk": "Buying desk", "desk_brief": "...", "side": "buy",
     "client": "", "stp": "N", "level": "mpid",     this round's marks, as the rulebook offers them
     "stp_note": "...",
     "colleagues": [{"name": "Ada", "firm": "Acme", "desk": "Selling desk"}]}
    {"type": "units", "side": "buy", "surplus": "1.25",     over all rounds; the seat's profit
     "units": [{"worth": "3.25", "price": "2.00", "surplus": "1.25"},
               {"worth": "2.50", "price": null, "surplus": null}]}
"""
