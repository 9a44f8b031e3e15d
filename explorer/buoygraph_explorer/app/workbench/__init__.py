"""The page on which counterexamples are searched for."""
