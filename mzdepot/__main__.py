"""`python -m mzdepot` is the `mzdepot` command."""

from mzdepot.cli import main

main()
