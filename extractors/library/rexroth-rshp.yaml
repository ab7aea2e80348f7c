# Model-transcribed. docs/library.md describes this format, and how the figures were checked.
vendor: Bosch Rexroth
document: Rexroth catalog R999000353
published: 2014
text: rexroth-roller-ru.md

# Material numbers and classes: pages 52 to 66. The first digit of each size is part of its number.
carriages:
  number: RSHP (?P<style>[A-Z]{3}) (?P<size>(?P<digit>\d)5)
  series: RSHP {style}
  model: RSHP size {size}
  rail: RSHP {size} rail
  traits:
    preloads: medium=2 heavy=3
    accuracies: &accuracies high=3 precision=2
    not_combined: heavy+high
  exceptions:
    RSHP FNS.*: {order_number: 'R1851 {digit}[preload][accuracy] 2X'}
    RSHP FLS.*: {order_number: 'R1853 {digit}[preload][accuracy] 2X'}
    RSHP SNS.*: {order_number: 'R1822 {digit}[preload][accuracy] 2X'}
    RSHP SLS.*: {order_number: 'R1823 {digit}[preload][accuracy] 2X'}
    RSHP SNH.*: {order_number: 'R1821 {digit}[preload][accuracy] 2X'}
    RSHP SLH.*: {order_number: 'R1824 {digit}[preload][accuracy] 2X'}
rails:
  series: RSHP rail
  traits:
    rail_key: R1805 {digit}3[accuracy] 61, <length>mm
    accuracies: *accuracies
    joined_rails: Rexroth joins rails for a longer travel

left_out:
  - Sizes 25, 30, 55 and 65, which this edition marks as in preparation.
  - The light preload C1, which is made only on request, and the longer rails that a footnote offers.
  - The stiffness, which is printed only as graphs. No rating of two carriages is printed.
  - The wide, heavy and coated carriages, and all rails but the standard one with a cover strip.

tables:
  - page: 52
    lines: 4101-4148
    rows: |
      carriage     mass  dynamic_load_100km  static_load_down  dynamic_moment_roll  static_moment_roll  dynamic_moment_longitudinal  static_moment_pitch  static_moment_yaw
      unit         kg    N                   N                 N*m                  N*m                 N*m                          N*m                  N*m
      RSHP FNS 35  2.15  61000               119400            1210                 2370                760                          1480                 1480
      RSHP FNS 45  4.05  106600              209400            2640                 5180                1650                         3240                 3240
  - page: 53
    lines: 4326-4513
    rows: |
      carriage     height  width   length  hole_spacing_across  hole_spacing_along  thread
      unit         mm      mm      mm      mm                   mm                  -
      RSHP FNS 35  48.00   100.00  118.00  82.00                62.00               M10
      RSHP FNS 45  60.00   120.00  147.00  100.00               80.00               M12
  - page: 54
    lines: 4563-4610
    rows: |
      carriage     mass  dynamic_load_100km  static_load_down  dynamic_moment_roll  static_moment_roll  dynamic_moment_longitudinal  static_moment_pitch  static_moment_yaw
      unit         kg    N                   N                 N*m                  N*m                 N*m                          N*m                  N*m
      RSHP FLS 35  2.70  74900               155400            1490                 3080                1220                         2530                 2530
      RSHP FLS 45  5.15  132300              276400            3270                 6830                2690                         5630                 5630
  - page: 55
    lines: 4786-4972
    rows: |
      carriage     height  width   length  hole_spacing_across  hole_spacing_along  thread
      unit         mm      mm      mm      mm                   mm                  -
      RSHP FLS 35  48.00   100.00  142.00  82.00                62.00               M10
      RSHP FLS 45  60.00   120.00  179.50  100.00               80.00               M12
  - page: 56
    lines: 5019-5066
    rows: |
      carriage     mass  dynamic_load_100km  static_load_down  dynamic_moment_roll  static_moment_roll  dynamic_moment_longitudinal  static_moment_pitch  static_moment_yaw
      unit         kg    N                   N                 N*m                  N*m                 N*m                          N*m                  N*m
      RSHP SNS 35  1.55  61000               119400            1210                 2370                760                          1480                 1480
      RSHP SNS 45  2.90  106600              209400            2640                 5180                1650                         3240                 3240
  - page: 57
    lines: 5235-5405
    rows: |
      carriage     height  width  length  hole_spacing_across  hole_spacing_along  thread
      unit         mm      mm     mm      mm                   mm                  -
      RSHP SNS 35  48.00   70.00  118.00  50.00                50.00               M8
      RSHP SNS 45  60.00   86.00  147.00  60.00                60.00               M10
  - page: 58
    lines: 5453-5500
    rows: |
      carriage     mass  dynamic_load_100km  static_load_down  dynamic_moment_roll  static_moment_roll  dynamic_moment_longitudinal  static_moment_pitch  static_moment_yaw
      unit         kg    N                   N                 N*m                  N*m                 N*m                          N*m                  N*m
      RSHP SLS 35  1.95  74900               155400            1490                 3080                1220                         2530                 2530
      RSHP SLS 45  3.65  132300              276400            3270                 6830                2690                         5630                 5630
  - page: 59
    lines: 5669-5839
    rows: |
      carriage     height  width  length  hole_spacing_across  hole_spacing_along  thread
      unit         mm      mm     mm      mm                   mm                  -
      RSHP SLS 35  48.00   70.00  142.00  50.00                72.00               M8
      RSHP SLS 45  60.00   86.00  179.50  60.00                80.00               M10
  - page: 60
    lines: 5888-5927
    rows: |
      carriage     mass  dynamic_load_100km  static_load_down  dynamic_moment_roll  static_moment_roll  dynamic_moment_longitudinal  static_moment_pitch  static_moment_yaw
      unit         kg    N                   N                 N*m                  N*m                 N*m                          N*m                  N*m
      RSHP SNH 35  1.85  61000               119400            1210                 2370                760                          1480                 1480
      RSHP SNH 45  3.35  106600              209400            2640                 5180                1650                         3240                 3240
  - page: 61
    lines: 6089-6234
    rows: |
      carriage     height  width  length  hole_spacing_across  hole_spacing_along  thread
      unit         mm      mm     mm      mm                   mm                  -
      RSHP SNH 35  55.00   70.00  118.00  50.00                50.00               M8
      RSHP SNH 45  70.00   86.00  147.00  60.00                60.00               M10
  - page: 62
    lines: 6266-6305
    rows: |
      carriage     mass  dynamic_load_100km  static_load_down  dynamic_moment_roll  static_moment_roll  dynamic_moment_longitudinal  static_moment_pitch  static_moment_yaw
      unit         kg    N                   N                 N*m                  N*m                 N*m                          N*m                  N*m
      RSHP SLH 35  2.35  74900               155400            1490                 3080                1220                         2530                 2530
      RSHP SLH 45  4.45  132300              276400            3270                 6830                2690                         5630                 5630
  - page: 63
    lines: 6467-6612
    rows: |
      carriage     height  width  length  hole_spacing_across  hole_spacing_along  thread
      unit         mm      mm     mm      mm                   mm                  -
      RSHP SLH 35  55.00   70.00  142.00  50.00                72.00               M8
      RSHP SLH 45  70.00   86.00  179.50  60.00                80.00               M10
  - page: 48
    lines: 3847-3869
    rows: |
      carriage     preload_medium  preload_heavy
      unit         N               N
      RSHP FNS 35  4510            7320
      RSHP SNS 35  4510            7320
      RSHP SNH 35  4510            7320
      RSHP FNS 45  7890            12790
      RSHP SNS 45  7890            12790
      RSHP SNH 45  7890            12790
  - page: 48
    lines: 3892-3914
    rows: |
      carriage     preload_medium  preload_heavy
      unit         N               N
      RSHP FLS 35  5540            8990
      RSHP SLS 35  5540            8990
      RSHP SLH 35  5540            8990
      RSHP FLS 45  9790            15900
      RSHP SLS 45  9790            15900
      RSHP SLH 45  9790            15900
  - page: 67
    lines: 6965-7034
    rows: |
      rail          rail_width  rail_height  max_length  end_distance_min  end_distance  hole_pitch  mass_per_length
      unit          mm          mm           mm          mm                mm            mm          kg/m
      RSHP 35 rail  34          31.10        3996        16                18.00         40.0        6.3
      RSHP 45 rail  45          39.10        3986        18                24.25         52.5        10.3
  - page: 167
    lines: 17525-17578
    rows: |
      rail          rail_screw
      unit          -
      RSHP 35 rail  M8
      RSHP 45 rail  M12
  - page: 21
    lines: 1519-1530
    rows: |
      model         seal_drag
      unit          N
      RSHP size 35  40
      RSHP size 45  60
  - page: 160
    lines: 17074-17096
    rows: |
      model         parallelism_max  parallelism_max_preloaded
      unit          mm               mm
      RSHP size 35  0.010            0.007
      RSHP size 45  0.012            0.009
  - page: 20
    lines: 1424-1425
    rows: |
      model  max_acceleration  temperature_min  temperature_max
      unit   m/s^2             degC             degC
      all    150               -10              80
  - page: 52
    lines: 4246-4246
    rows: |
      model  max_speed
      unit   m/s
      all    4
  - page: 22
    lines: 1597-1600
    rows: |
      model  static_load_up  static_load_side
      unit   C0              C0
      all    1               1
  - page: 52
    lines: 4151-4151
    rows: |
      model  rolling_element
      unit   -
      all    roller
