"""Running the plan, here or on a cluster, and putting its files in place without harming what is there."""
