"""A design file goes in, and a feasibility report comes out. Only a cluster or a schedule makes a flow of it."""
