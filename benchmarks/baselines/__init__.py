"""Scripts that do a job in the plainest fast way, each run as a process of its own."""
