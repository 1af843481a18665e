"""A market with its seats, accounts and limits, free of I/O. Start at `exchange`."""
