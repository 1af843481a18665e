"""The wash-sale report, and STP on agency orders."""
