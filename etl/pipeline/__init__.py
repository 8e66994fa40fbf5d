"""From records to a release: fetch, stage, load and refresh."""
