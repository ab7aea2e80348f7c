"""The Prefect server that the flows report to, and the runs that it keeps."""
