"""Results as files, terminal tables and pictures, and exports of a release."""
