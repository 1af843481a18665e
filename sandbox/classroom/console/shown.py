"""The frames that the instructor has put on the projector. They hold nothing private."""

from collections.abc import Iterator, Sequence

import msgspec

from sandbox.classroom.console.screen import Screen
from sandbox.lab.frames import Frame
from sandbox.markets.core.companions import ROOM, ExchangeView, Message
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.requests import Note


def show_frames(frames: Sequence[Frame]) -> Note:
    return Note("frames", {"frames": msgspec.to_builtins(frames)})


def step_frames(shown: int, at: int) -> Note:
    """`shown` is the message's `id`. If other frames are up by now, they stay as they are."""
    return Note("frames-change", {"id": shown, "at": at})


def take_down_frames(shown: int) -> Note:
    return Note("frames-change", {"id": shown, "frames": []})


class ShownFrames(Screen):
    name = "frames"
    viewer = ROOM

    def __init__(self, exchange: ExchangeView) -> None:
        super().__init__(exchange)
        self.message: Message = {"type": "frames", "id": 0, "frames": [], "at": 0}

    def observe(self, entry: Entry) -> None:
        note = entry.command
        if type(note) is not Note:
            return
        if note.kind == "frames":
            self.message = self.message | note.data | {"id": entry.seq, "at": 0}
        elif note.kind == "frames-change" and note.data["id"] == self.message["id"]:
            self.message = self.message | note.data

    def glance(self) -> Iterator[Message]:
        if self.message["id"]:
            yield self.message

    def save(self) -> Message:
        return self.message

    def restore(self, saved: bytes) -> None:
        self.message = msgspec.json.decode(saved)
