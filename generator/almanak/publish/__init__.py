"""From a `Config` to files: plan, compute, render, write."""
