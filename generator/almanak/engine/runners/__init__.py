"""This package runs jobs, in worker processes or on a cluster."""
