"""Events become scenes: the geometry and the caption of each step, for every renderer."""
