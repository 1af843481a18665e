"""The rule lab: one scenario, played under several rulebooks at once."""
