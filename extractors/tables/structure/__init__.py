"""A region goes in, and its columns, header, rows and cells come out."""
