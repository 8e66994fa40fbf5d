"""Writes a release, or a part of it, to a file that needs no server."""
