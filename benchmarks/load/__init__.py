"""What the benchmarks of the running site share: its processes, a client and a class."""
