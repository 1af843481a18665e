"""After the bell: the debrief, what-if runs, surveillance and exports."""
