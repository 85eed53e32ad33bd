"""The block planner's kernels. They price a plan with the totals that the cell kernels keep."""
