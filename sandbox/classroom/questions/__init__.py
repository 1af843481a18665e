"""The questions that a lesson asks: posing them, taking answers, and telling each screen."""
