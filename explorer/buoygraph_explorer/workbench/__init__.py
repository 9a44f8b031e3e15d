"""The search for counterexamples: a page of the app, and the `sieve` behind `buoygraph filter`."""
