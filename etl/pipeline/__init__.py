"""From records to a release: derive, stage, load and refresh."""
