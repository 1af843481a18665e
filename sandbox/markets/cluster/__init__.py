"""Several servers sharing the markets, through PostgreSQL and Redis. Start at `link`."""
