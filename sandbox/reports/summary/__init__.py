"""One pass over a market's journal, and what the reports keep of it."""
