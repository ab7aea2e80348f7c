# The least and the greatest ratio of one dimension to another.
proportions:
  - [height, width, 0.17, 1.0]
  - [length, width, 0.5, 4.8]
  - [length, height, 1.25, 8]
  - [rail_width, width, 0.22, 0.85]
  - [rail_height, height, 0.36, 0.92]
  - [rail_height, rail_width, 0.15, 1.4]
  - [hole_spacing_across, width, 0.25, 0.95]
  - [hole_spacing_along, length, 0.14, 0.64]
  - [hole_pitch, height, 0.55, 5]
  - [end_distance, hole_pitch, 0.08, 0.7]
  - [max_length, length, 3, 400]
