"""Drills set as homework: each attempt is a run of questions, with no market."""
