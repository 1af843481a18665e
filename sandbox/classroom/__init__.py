"""Running a class: lessons, robots, rosters, the console and the projector."""
