"""Scores: the one calculation behind the screens, the reports and the grades.

Start at `scorebook`. docs/scoring.md explains the sum.
"""
