# Model-transcribed. docs/library.md describes this format, and how the figures were checked.
vendor: IKO
document: IKO catalog CAT-1578E, section II
published: 2019
text: iko-blue-en.md

# Order keys and classes: pages 89 to 98. A table of parts runs across two pages, and cites the left one.
carriages:
  number: MH(?P<style>[TDS]?G?)(?P<size>\d+)
  series: MH{style} C-Lube
  model: MH size {size}
  rail: MH{size} rail
  traits:
    system_key: MH{style}{size}C<count>R<length>[preload][accuracy]<joined:/A>
    sets_only: the text does not show which classes are sold as single parts
    preloads: none= light=T1 medium=T2 heavy=T3
    accuracies: high=H precision=P
    choices: The key is for the standard seals. Add /MA for the rail's bolts.
  exceptions:
    MH\D*12: {preloads: none= light=T1}
rails:
  series: MH rail
  exceptions:
    MH\D*(?!12)\d\d: {joined_rails: "IKO joins rails for a longer travel, and marks the key with /A"}

left_out:
  - No seal drag, no limit of speed or acceleration, no lowest temperature and no stiffness is printed.
  - The parallelism of two rails, whose table has four figures for five classes.
  - The greatest end distance, which is a bound that is itself excluded, and the longer rails that are made on request.
  - The versions without C-Lube, whose numbers begin with LW.
  - The stainless versions, and with them sizes 8 and 10.

tables:
  - page: 107
    lines: 21064-21288
    rows: |
      carriage  mass  height  width  hole_spacing_across  length  hole_spacing_along  through_hole  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair
      unit      kg    mm      mm     mm                   mm      mm                  mm            N                  N                 N*m                 N*m                  N*m                       N*m                N*m
      MH15      0.22  24      47     38                   66      30                  4.5           11600              13400             112                 95.6                 556                       95.6               556
      MH20      0.48  30      63     53                   83      40                  6             18100              21100             232                 195                  1090                      195                1090
      MHG20     0.71  30      63     53                   112     40                  6             24100              31700             349                 421                  2140                      421                2140
      MH25      0.70  36      70     57                   95      45                  7             25200              28800             362                 309                  1690                      309                1690
      MHG25     0.93  36      70     57                   118     45                  7             30800              38300             483                 533                  2740                      533                2740
  - page: 109
    lines: 21518-21754
    rows: |
      carriage  mass  height  width  hole_spacing_across  length  hole_spacing_along  through_hole  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair
      unit      kg    mm      mm     mm                   mm      mm                  mm            N                  N                 N*m                 N*m                  N*m                       N*m                N*m
      MH30      1.28  42      90     72                   113     52                  9             35400              40700             623                 536                  2820                      536                2820
      MHG30     1.69  42      90     72                   139     52                  9             42700              53200             814                 894                  4460                      894                4460
      MH35      1.79  48      100    82                   123     62                  9             48700              53700             823                 631                  3480                      579                3190
      MHG35     2.35  48      100    82                   151     62                  9             59500              71600             1100                1090                 5570                      1000               5110
      MH45      3.17  60      120    100                  147     80                  11            74600              80200             1610                1150                 6190                      1060               5690
      MHG45     4.34  60      120    100                  190     80                  11            95200              114000            2280                2240                 11100                     2050               10200
  - page: 113
    lines: 22350-22483
    rows: |
      carriage  mass   height  width  hole_spacing_across  length  hole_spacing_along  thread  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair
      unit      kg     mm      mm     mm                   mm      mm                  -       N                  N                 N*m                 N*m                  N*m                       N*m                N*m
      MHT12     0.108  19      40     32                   46      15                  M4      6260               8330              51.6                44.7                 237                       37.5               199
      MHT15     0.22   24      47     38                   66      30                  M5      11600              13400             112                 95.6                 556                       95.6               556
      MHTG15    0.29   24      47     38                   82      30                  M5      14400              18300             153                 172                  918                       172                918
  - page: 115
    lines: 22740-22916
    rows: |
      carriage  mass  height  width  hole_spacing_across  length  hole_spacing_along  thread  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair
      unit      kg    mm      mm     mm                   mm      mm                  -       N                  N                 N*m                 N*m                  N*m                       N*m                N*m
      MHT20     0.48  30      63     53                   83      40                  M6      18100              21100             232                 195                  1090                      195                1090
      MHTG20    0.71  30      63     53                   112     40                  M6      24100              31700             349                 421                  2140                      421                2140
      MHT25     0.70  36      70     57                   95      45                  M8      25200              28800             362                 309                  1690                      309                1690
      MHTG25    0.93  36      70     57                   118     45                  M8      30800              38300             483                 533                  2740                      533                2740
  - page: 117
    lines: 23245-23410
    rows: |
      carriage  mass  height  width  hole_spacing_across  length  hole_spacing_along  thread  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair
      unit      kg    mm      mm     mm                   mm      mm                  -       N                  N                 N*m                 N*m                  N*m                       N*m                N*m
      MHT30     1.28  42      90     72                   113     52                  M10     35400              40700             623                 536                  2820                      536                2820
      MHTG30    1.69  42      90     72                   139     52                  M10     42700              53200             814                 894                  4460                      894                4460
      MHT35     1.79  48      100    82                   123     62                  M10     48700              53700             823                 631                  3480                      579                3190
      MHTG35    2.35  48      100    82                   151     62                  M10     59500              71600             1100                1090                 5570                      1000               5110
  - page: 119
    lines: 23550-23625
    rows: |
      carriage  mass  height  width  hole_spacing_across  length  hole_spacing_along  thread  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair
      unit      kg    mm      mm     mm                   mm      mm                  -       N                  N                 N*m                 N*m                  N*m                       N*m                N*m
      MHT45     3.17  60      120    100                  147     80                  M12     74600              80200             1610                1150                 6190                      1060               5690
      MHTG45    4.34  60      120    100                  190     80                  M12     95200              114000            2280                2240                 11100                     2050               10200
  - page: 121
    lines: 24081-24127
    rows: |
      carriage  mass   height  width  hole_spacing_across  length  hole_spacing_along  thread  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair
      unit      kg     mm      mm     mm                   mm      mm                  -       N                  N                 N*m                 N*m                  N*m                       N*m                N*m
      MHD12     0.089  20      27     15                   46      15                  M4      6260               8330              51.6                44.7                 237                       37.5               199
  - page: 123
    lines: 24364-24580
    rows: |
      carriage  mass  height  width  hole_spacing_across  length  hole_spacing_along  thread  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair
      unit      kg    mm      mm     mm                   mm      mm                  -       N                  N                 N*m                 N*m                  N*m                       N*m                N*m
      MHD15     0.23  28      34     26                   66      26                  M4      11600              13400             112                 95.6                 556                       95.6               556
      MHD25     0.65  40      48     35                   95      35                  M6      25200              28800             362                 309                  1690                      309                1690
      MHDG25    0.80  40      48     35                   118     50                  M6      30800              38300             483                 533                  2740                      533                2740
      MHD30     1.12  45      60     40                   113     40                  M8      35400              40700             623                 536                  2820                      536                2820
      MHDG30    1.44  45      60     40                   139     60                  M8      42700              53200             814                 894                  4460                      894                4460
  - page: 125
    lines: 24799-24947
    rows: |
      carriage  mass  height  width  hole_spacing_across  length  hole_spacing_along  thread  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair
      unit      kg    mm      mm     mm                   mm      mm                  -       N                  N                 N*m                 N*m                  N*m                       N*m                N*m
      MHD35     1.74  55      70     50                   123     50                  M8      48700              53700             823                 631                  3480                      579                3190
      MHDG35    2.26  55      70     50                   151     72                  M8      59500              71600             1100                1090                 5570                      1000               5110
      MHD45     3.30  70      86     60                   147     60                  M10     74600              80200             1610                1150                 6190                      1060               5690
      MHDG45    4.57  70      86     60                   190     80                  M10     95200              114000            2280                2240                 11100                     2050               10200
  - page: 127
    lines: 25263-25428
    rows: |
      carriage  mass  height  width  hole_spacing_across  length  hole_spacing_along  thread  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair
      unit      kg    mm      mm     mm                   mm      mm                  -       N                  N                 N*m                 N*m                  N*m                       N*m                N*m
      MHS15     0.18  24      34     26                   66      26                  M4      11600              13400             112                 95.6                 556                       95.6               556
      MHSG15    0.25  24      34     26                   82      26                  M4      14400              18300             153                 172                  918                       172                918
      MHS20     0.36  30      44     32                   83      36                  M5      18100              21100             232                 195                  1090                      195                1090
      MHSG20    0.53  30      44     32                   112     50                  M5      24100              31700             349                 421                  2140                      421                2140
  - page: 129
    lines: 25651-25830
    rows: |
      carriage  mass  height  width  hole_spacing_across  length  hole_spacing_along  thread  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair
      unit      kg    mm      mm     mm                   mm      mm                  -       N                  N                 N*m                 N*m                  N*m                       N*m                N*m
      MHS25     0.55  36      48     35                   95      35                  M6      25200              28800             362                 309                  1690                      309                1690
      MHSG25    0.67  36      48     35                   118     50                  M6      30800              38300             483                 533                  2740                      533                2740
      MHS30     1.00  42      60     40                   113     40                  M8      35400              40700             623                 536                  2820                      536                2820
      MHSG30    1.29  42      60     40                   139     60                  M8      42700              53200             814                 894                  4460                      894                4460
  - page: 113
    lines: 22354-22378
    rows: |
      rail       mass_per_length  rail_width  rail_height  rail_screw
      unit       kg/m             mm          mm           -
      MH12 rail  0.86             12          10.5         M3
  - page: 107
    lines: 21068-21231
    rows: |
      rail       mass_per_length  rail_width  rail_height  rail_screw
      unit       kg/m             mm          mm           -
      MH15 rail  1.47             15          15           M4
      MH20 rail  2.56             20          18           M5
      MH25 rail  3.50             23          22           M6
  - page: 109
    lines: 21522-21708
    rows: |
      rail       mass_per_length  rail_width  rail_height  rail_screw
      unit       kg/m             mm          mm           -
      MH30 rail  4.82             28          25           M8
      MH35 rail  6.85             34          28           M8
      MH45 rail  10.7             45          34           M12
  - page: 93
    lines: 17969-18059
    rows: |
      rail       hole_pitch  end_distance  end_distance_min  max_length
      unit       mm          mm            mm                mm
      MH12 rail  40          20            5.5               1480
      MH15 rail  60          30            7                 1500
      MH20 rail  60          30            8                 1980
      MH25 rail  60          30            9                 3000
      MH30 rail  80          40            10                2960
      MH35 rail  80          40            10                2960
      MH45 rail  105         52.5          12.5              2940
  - page: 96
    lines: 18356-18369
    rows: |
      model       preload_light  preload_medium  preload_heavy
      unit        C0             C0              C0
      MH size 12  0.02           -               -
      MH size 15  0.02           0.05            0.08
      MH size 20  0.02           0.05            0.08
      MH size 25  0.02           0.05            0.08
      MH size 30  0.02           0.05            0.08
      MH size 35  0.02           0.05            0.08
      MH size 45  0.02           0.05            0.08
  - page: 35
    lines: 47925-47926
    note: printed in section III
    rows: |
      model  temperature_max
      unit   degC
      all    80
  - page: 8
    lines: 44475-44488
    note: printed in section III
    rows: |
      model       static_load_up  static_load_side
      unit        C0/             C0/
      MH size 12  1               1.19
      MH size 15  1               1
      MH size 20  1               1
      MH size 25  1               1
      MH size 30  1               1
      MH size 35  1.19            1.28
      MH size 45  1.19            1.28
