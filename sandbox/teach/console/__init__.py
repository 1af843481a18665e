"""What the console's buttons do."""
