"""The HTTP service: CMM's routes, our own API, and what the pages stand on."""
