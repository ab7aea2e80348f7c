"""The proportions of steel rolling guides, each as a range that is wider than the makers' own."""

STEEL_KG_MM3 = 7.85e-6
#: The static rating, in N for each mm² of the carriage's top.
BEARING_STRESS = (0.25, 45)
STATIC_OVER_DYNAMIC = (0.5, 5)
#: A moment rating divided by the static rating is a length. These give it as a share of a width or of the length.
ROLL_ON_RAIL, ROLL_ON_WIDTH = (0.25, 1), (0.07, 0.55)
PITCH_ON_LENGTH, PAIR_ON_LENGTH = (0.035, 0.27), (0.27, 1.4)
#: A mass as a share of a solid steel block of the same envelope.
CARRIAGE_FILL, RAIL_FILL = (0.07, 1.3), (0.2, 1.1)
