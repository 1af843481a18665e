"""Reference bots, and the proof that each lesson rewards what its brief asks for."""
