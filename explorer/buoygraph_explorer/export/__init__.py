"""Files and figures, from the same scenes as the screen. `targets.TARGETS` lists the kinds."""
