"""The buoygraph app, its pictures and its command line."""
