"""Templates, addresses, colours, drawing helpers and PDF typesetting: the tools that every topic uses."""
