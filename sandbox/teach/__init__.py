"""The instructor's pages and commands, which draw on every package below."""
