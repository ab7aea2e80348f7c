"""Load checks and selection, as array functions over designs and parts.

model -> loads -> checks and methods -> verdicts -> sheets and selection -> bulk
"""
