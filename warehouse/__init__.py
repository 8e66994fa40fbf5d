"""Tables, connections, the embedded server and releases."""
