"""What every use case is handed: the database, the clock, the queue and the limits."""
