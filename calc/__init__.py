"""Load checks and selection, as array functions over designs and parts.

designs -> loads -> checks and methods -> verdicts -> selection
"""
