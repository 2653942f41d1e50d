"""The teacher's use cases. Each takes the teacher's id, and finds only what is theirs."""
