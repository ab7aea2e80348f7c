"""An assessment of traced designs goes in, and the calculation sheet of each comes out."""
