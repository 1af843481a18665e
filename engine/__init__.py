"""The exchange as a library: no Django, I/O, clock, threads or randomness.

Start at `engine.market.Market`, which turns `engine.commands` into `engine.events`.
"""
