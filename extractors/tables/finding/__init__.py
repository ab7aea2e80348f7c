"""A page's phrases and rulings go in, and the regions that are tables come out."""
