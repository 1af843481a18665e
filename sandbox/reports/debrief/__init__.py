"""The instructor's debrief, and each student's own report."""
