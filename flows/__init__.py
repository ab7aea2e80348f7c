"""A request goes in, its stages run as a Prefect flow, and a summary comes out. The runs are kept."""
