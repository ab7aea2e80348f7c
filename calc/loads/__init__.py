"""A clean frame of designs goes in, and the load on each carriage in each phase comes out. It knows no catalog."""
