"""Who the students are: rosters, Who is who, and whose seat is whose."""
