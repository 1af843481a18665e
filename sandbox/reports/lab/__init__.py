"""The rule lab: one scenario, played under all four rulebooks."""
