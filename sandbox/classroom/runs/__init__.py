"""Running a lesson: its market, its dealing and its companions, live or simulated."""
