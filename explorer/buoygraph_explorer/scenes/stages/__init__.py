"""One module a stage. Each has its `PSEUDOCODE`, and writes its steps into a script."""
