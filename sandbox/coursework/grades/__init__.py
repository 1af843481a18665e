"""Grades, in the forms that course systems import."""
