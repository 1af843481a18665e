"""Refusing a button that was pressed for a round that has passed."""

import msgspec

from sandbox.markets.core.companions import Message, Viewer
from sandbox.markets.live.hubs import hubs
from sandbox.markets.live.post import Look
from sandbox.serving.posted import Posted, refuse_if_stale


def shown_to(code: str, viewer: Viewer) -> list[Message]:
    """What a screen would be told if it connected now. Raises UnavailableError."""
    return msgspec.json.decode(f"[{hubs.ask(code, Look(viewer)).messages}]", type=list[Message])


def refuse_if_moved_on(code: str, viewer: Viewer, posted: Posted) -> None:
    """Raises StaleError, or UnavailableError."""
    if not posted.get("saw", "").startswith("day="):
        return
    shown = shown_to(code, viewer)
    day = next(each["day"] for each in shown if each["type"] == "market")
    unit = "round" if any(x["type"] == "lesson" and x.get("stage") for x in shown) else "day"
    refuse_if_stale(posted, "day", day, f"It is now {unit} {day}, so that was not done.")
