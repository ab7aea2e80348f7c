"""HTML, Excel, CSV and terminal output."""
