"""Load checks and selection, as array functions over designs and parts."""
