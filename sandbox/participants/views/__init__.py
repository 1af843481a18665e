"""An instructor's own pages."""
