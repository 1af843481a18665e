"""Where other apps add their own parts to the trading screen."""

from typing import Literal, get_args

Slot = Literal["head", "menu", "banner", "brief", "side", "goal"]
"""`head` is the page's <head>, for a style sheet or a module; `menu`, links in the top bar;
`banner`, the full width under the quote; `brief`, above the chart, and above the ticket on a
phone; `side`, under the ticket; `goal`, a strip under the quote, in every view."""

_panels: dict[Slot, list[str]] = {slot: [] for slot in get_args(Slot)}


def register_panel(template_name: str, slot: Slot, first: bool = False) -> None:
    """Include a template in every trading screen, with `market` and `seat` in its context.

    A box is `<section class="panel"><header><h2>…</h2></header><div class="panel-body">…`.
    Its module gets the page's `socket` and `clock` from static/markets/connection.js.
    """
    if slot not in _panels:
        raise ValueError(f"The screen has no slot {slot!r}. Choose from {', '.join(_panels)}.")
    if template_name not in _panels[slot]:
        _panels[slot].insert(0 if first else len(_panels[slot]), template_name)


def registered_panels() -> dict[Slot, list[str]]:
    return _panels
