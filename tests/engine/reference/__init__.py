"""A deliberately naive market, written from the rules alone, that checks the real one.

It keeps one list of orders and scans it for every question. It takes the engine's commands and
shares nothing else with it, not even the arithmetic of ticks.
"""
