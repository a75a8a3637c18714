"""Speed, memory and size, measured beside the peers in one run. See docs/performance.md."""
