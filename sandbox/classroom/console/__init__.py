"""What the instructor's console and the projector are sent, and what the console can do."""
