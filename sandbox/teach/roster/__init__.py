"""The instructor's roster pages."""
