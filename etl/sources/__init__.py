"""The registry of sources, and the readers of those that need no package of their own."""
