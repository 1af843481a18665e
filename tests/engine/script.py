"""Lets a test give its commands in the scenario notation, and look at the events."""

from engine.scenario.parse import parse
from engine.scenario.play import play_case


def last_events(script):
    """The events of the last command. Semicolons part the lines."""
    (case,) = parse(script.replace(";", "\n")).cases
    return list(play_case(case))[-1].events
