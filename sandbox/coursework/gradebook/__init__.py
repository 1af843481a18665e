"""A course's gradebook: its students by its class markets and homework."""
