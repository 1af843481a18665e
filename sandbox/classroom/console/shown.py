"""The frames that the instructor has put on the projector. They hold nothing private."""

from collections.abc import Iterator, Sequence

import msgspec

from sandbox.classroom.console.screen import Screen
from sandbox.lab.frames import Frame
from sandbox.markets.core.companions import ROOM, ExchangeView, Message
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.requests import Note


def show_frames(frames: Sequence[Frame]) -> Note:
    """With none, it takes them down."""
    return Note("frames", {"frames": msgspec.to_builtins(frames)})


def step_frames(at: int) -> Note:
    return Note("frames-step", {"at": at})


class ShownFrames(Screen):
    name = "frames"
    viewer = ROOM

    def __init__(self, exchange: ExchangeView) -> None:
        super().__init__(exchange)
        self.message: Message = {"type": "frames", "id": 0, "frames": [], "at": 0}

    def observe(self, entry: Entry) -> None:
        note = entry.command
        if type(note) is Note and note.kind == "frames":
            self.message = self.message | note.data | {"id": entry.seq, "at": 0}
        elif type(note) is Note and note.kind == "frames-step":
            self.message = self.message | note.data

    def glance(self) -> Iterator[Message]:
        if self.message["id"]:
            yield self.message

    def save(self) -> Message:
        return self.message

    def restore(self, saved: bytes) -> None:
        self.message = msgspec.json.decode(saved)
