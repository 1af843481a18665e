"""How far a student is through a script. It follows from the journal alone."""

from msgspec import Struct

from sandbox.classroom.lessons import notes


class Standing(Struct):
    number: int = 0
    """The latest step to have begun, from 1 through the lesson."""
    phase: notes.StepPhase = "done"
    own_ids: dict[str, str] = {}
    """By the script's id for an order of the student's, the id that she gave it."""
    last_done: int = 0

    def record(self, moved: notes.StepMoved) -> None:
        self.number, self.phase = moved.number, moved.phase
        self.own_ids |= moved.own_ids
        if moved.phase == "done":
            self.last_done = moved.number
