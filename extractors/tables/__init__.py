"""A page's words and rulings go in, and its tables and other text come out. It knows no file format or vendor."""
