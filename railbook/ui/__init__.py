"""The workbench: one local page on the same flows, checks and templates as the command line.

The server renders every piece of the page, and `workbench.js` only puts the pieces in their places.
"""
