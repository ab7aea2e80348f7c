"""A file goes in, and its kind comes out; for text, CSV and workbooks, also its rows."""
