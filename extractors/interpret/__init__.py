"""Tables and text to observations, as a profile directs."""
