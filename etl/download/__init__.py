"""Brings a source's files to the disk. Reading them is the business of its reader."""
