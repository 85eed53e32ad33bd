"""The compiled part of the paper's algorithms. The default engine never loads it."""
