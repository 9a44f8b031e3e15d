"""The browser player: its markup, style and scripts, and the data that it is sent."""
