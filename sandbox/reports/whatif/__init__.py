"""What if: a market's recorded orders, run again under other rules."""
