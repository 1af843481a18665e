"""Spreading a message to each seat of a hall over several feeds, so that orders need not wait."""


class Rota(list[int]):
    """The seats that are still owed the message."""

    def take(self, count: int) -> list[int]:
        due = self[:count]
        del self[:count]
        return due
