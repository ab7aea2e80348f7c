# Model-transcribed. docs/library.md describes this format, and how the figures were checked.
vendor: IKO
document: IKO catalog CAT-1578E, section II
published: 2019
text: iko-blue-en.md

# Order keys and classes: pages 63 to 68. A table of parts runs across two pages, and cites the left one.
carriages:
  number: ME(?P<style>[TS]?[CG]?)(?P<size>\d+)
  series: ME{style} C-Lube
  model: ME size {size}
  rail: ME{size} rail
  traits:
    system_key: ME{style}{size}C<count>R<length>[preload][accuracy]<joined:/A>
    sets_only: the text does not show which classes are sold as single parts
    preloads: none= light=T1 medium=T2
    accuracies: normal= high=H precision=P
    not_combined: light+normal medium+normal
    choices: The key is for end seals. Add /U for under seals, and /MA for the rail's bolts.
rails:
  series: ME rail
  traits: {joined_rails: "IKO joins rails for a longer travel, and marks the key with /A"}

left_out:
  - No seal drag, no limit of speed or acceleration, no lowest temperature and no stiffness is printed.
  - The parallelism of two rails, whose table has four figures for five classes.
  - The greatest end distance, which is a bound that is itself excluded, and the longer rails that are made on request.
  - The versions without C-Lube, whose numbers begin with LW.
  - The stainless versions, which share these rows but have shorter rails.

tables:
  - page: 75
    lines: 14410-14599
    rows: |
      carriage  mass  height  width  hole_spacing_across  length  hole_spacing_along  hole_count  through_hole  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair
      unit      kg    mm      mm     mm                   mm      mm                  -           mm            N                  N                 N*m                 N*m                  N*m                       N*m                N*m
      MEC15     0.11  24      52     41                   41      -                   2           4.5           5240               5480              43.8                21.3                 149                       21.3               149
      ME15      0.18  24      52     41                   57      26                  -           4.5           7640               9390              75.1                57.6                 333                       57.6               333
      MEG15     0.24  24      52     41                   70      36                  -           4.5           9340               12500             100                 99.5                 533                       99.5               533
      MEC20     0.18  28      59     49                   47      -                   2           5.5           7580               7340              78.9                31.5                 235                       31.5               235
      ME20      0.30  28      59     49                   67      32                  -           5.5           11600              13400             145                 95.6                 566                       95.6               566
      MEG20     0.40  28      59     49                   83      45                  -           5.5           14400              18300             197                 172                  930                       172                930
  - page: 77
    lines: 14820-15101
    rows: |
      carriage  mass  height  width  hole_spacing_across  length  hole_spacing_along  hole_count  through_hole  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair
      unit      kg    mm      mm     mm                   mm      mm                  -           mm            N                  N                 N*m                 N*m                  N*m                       N*m                N*m
      MEC25     0.33  33      73     60                   59      -                   2           7             12400              12300             153                 71.8                 480                       71.8               480
      ME25      0.56  33      73     60                   83      35                  -           7             18100              21100             262                 195                  1090                      195                1090
      MEG25     0.73  33      73     60                   102     50                  -           7             22200              28200             349                 336                  1740                      336                1740
      MEC30     0.58  42      90     72                   68      -                   2           9             20600              18800             287                 129                  855                       129                855
      ME30      0.99  42      90     72                   97      40                  -           9             29500              31300             479                 328                  1920                      328                1920
      MEG30     1.50  42      90     72                   129     60                  -           9             39200              47000             718                 704                  3690                      704                3690
      MEC35     0.84  48      100    82                   78      -                   2           9             29900              26800             412                 176                  1190                      162                1100
      ME35      1.52  48      100    82                   111     50                  -           9             42900              44700             686                 448                  2660                      412                2450
      ME45      2.46  60      120    100                  125     60                  -           11            61100              60200             1210                672                  4070                      618                3750
  - page: 79
    lines: 15311-15500
    rows: |
      carriage  mass  height  width  hole_spacing_across  length  hole_spacing_along  hole_count  thread  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair
      unit      kg    mm      mm     mm                   mm      mm                  -           -       N                  N                 N*m                 N*m                  N*m                       N*m                N*m
      METC15    0.11  24      52     41                   41      -                   2           M5      5240               5480              43.8                21.3                 149                       21.3               149
      MET15     0.18  24      52     41                   57      26                  -           M5      7640               9390              75.1                57.6                 333                       57.6               333
      METG15    0.24  24      52     41                   70      36                  -           M5      9340               12500             100                 99.5                 533                       99.5               533
      METC20    0.18  28      59     49                   47      -                   2           M6      7580               7340              78.9                31.5                 235                       31.5               235
      MET20     0.30  28      59     49                   67      32                  -           M6      11600              13400             145                 95.6                 566                       95.6               566
      METG20    0.40  28      59     49                   83      45                  -           M6      14400              18300             197                 172                  930                       172                930
  - page: 81
    lines: 15721-16002
    rows: |
      carriage  mass  height  width  hole_spacing_across  length  hole_spacing_along  hole_count  thread  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair
      unit      kg    mm      mm     mm                   mm      mm                  -           -       N                  N                 N*m                 N*m                  N*m                       N*m                N*m
      METC25    0.33  33      73     60                   59      -                   2           M8      12400              12300             153                 71.8                 480                       71.8               480
      MET25     0.56  33      73     60                   83      35                  -           M8      18100              21100             262                 195                  1090                      195                1090
      METG25    0.73  33      73     60                   102     50                  -           M8      22200              28200             349                 336                  1740                      336                1740
      METC30    0.58  42      90     72                   68      -                   2           M10     20600              18800             287                 129                  855                       129                855
      MET30     0.99  42      90     72                   97      40                  -           M10     29500              31300             479                 328                  1920                      328                1920
      METG30    1.50  42      90     72                   129     60                  -           M10     39200              47000             718                 704                  3690                      704                3690
      METC35    0.84  48      100    82                   78      -                   2           M10     29900              26800             412                 176                  1190                      162                1100
      MET35     1.52  48      100    82                   111     50                  -           M10     42900              44700             686                 448                  2660                      412                2450
      MET45     2.46  60      120    100                  125     60                  -           M12     61100              60200             1210                672                  4070                      618                3750
  - page: 83
    lines: 16211-16398
    rows: |
      carriage  mass  height  width  hole_spacing_across  length  hole_spacing_along  hole_count  thread  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair
      unit      kg    mm      mm     mm                   mm      mm                  -           -       N                  N                 N*m                 N*m                  N*m                       N*m                N*m
      MESC15    0.09  24      34     26                   41      -                   2           M4      5240               5480              43.8                21.3                 149                       21.3               149
      MES15     0.14  24      34     26                   57      26                  -           M4      7640               9390              75.1                57.6                 333                       57.6               333
      MESG15    0.18  24      34     26                   70      36                  -           M4      9340               12500             100                 99.5                 533                       99.5               533
      MESC20    0.15  28      42     32                   47      -                   2           M5      7580               7340              78.9                31.5                 235                       31.5               235
      MES20     0.25  28      42     32                   67      32                  -           M5      11600              13400             145                 95.6                 566                       95.6               566
      MESG20    0.33  28      42     32                   83      45                  -           M5      14400              18300             197                 172                  930                       172                930
  - page: 85
    lines: 16617-16894
    rows: |
      carriage  mass  height  width  hole_spacing_across  length  hole_spacing_along  hole_count  thread  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair
      unit      kg    mm      mm     mm                   mm      mm                  -           -       N                  N                 N*m                 N*m                  N*m                       N*m                N*m
      MESC25    0.26  33      48     35                   59      -                   2           M6      12400              12300             153                 71.8                 480                       71.8               480
      MES25     0.43  33      48     35                   83      35                  -           M6      18100              21100             262                 195                  1090                      195                1090
      MESG25    0.55  33      48     35                   102     50                  -           M6      22200              28200             349                 336                  1740                      336                1740
      MESC30    0.46  42      60     40                   68      -                   2           M8      20600              18800             287                 129                  855                       129                855
      MES30     0.78  42      60     40                   97      40                  -           M8      29500              31300             479                 328                  1920                      328                1920
      MESG30    1.13  42      60     40                   129     60                  -           M8      39200              47000             718                 704                  3690                      704                3690
      MESC35    0.67  48      70     50                   78      -                   2           M8      29900              26800             412                 176                  1190                      162                1100
      MES35     1.21  48      70     50                   111     50                  -           M8      42900              44700             686                 448                  2660                      412                2450
      MES45     2.05  60      86     60                   125     60                  -           M10     61100              60200             1210                672                  4070                      618                3750
  - page: 75
    lines: 14414-14528
    rows: |
      rail       mass_per_length  rail_width  rail_height  rail_screw
      unit       kg/m             mm          mm           -
      ME15 rail  1.57             15          14.5         M3
      ME20 rail  2.28             20          16           M5
  - page: 77
    lines: 14824-15094
    rows: |
      rail       mass_per_length  rail_width  rail_height  rail_screw
      unit       kg/m             mm          mm           -
      ME25 rail  3.09             23          19           M6
      ME30 rail  5.09             28          25           M6
      ME35 rail  6.85             34          28           M8
      ME45 rail  11.2             45          34           M10
  - page: 67
    lines: 12421-12464
    rows: |
      rail       hole_pitch  end_distance  end_distance_min  max_length
      unit       mm          mm            mm                mm
      ME15 rail  60          20            6                 1600
      ME20 rail  60          20            8                 2200
      ME25 rail  60          20            9                 2980
      ME30 rail  80          20            9                 3000
      ME35 rail  80          20            10                3000
      ME45 rail  105         22.5          12                2985
  - page: 68
    lines: 12607-12616
    rows: |
      model  preload_light  preload_medium
      unit   C0             C0
      all    0.02           0.05
  - page: 35
    lines: 47925-47926
    note: printed in section III
    rows: |
      model  temperature_max
      unit   degC
      all    80
  - page: 8
    lines: 44461-44470
    note: printed in section III
    rows: |
      model       static_load_up  static_load_side
      unit        C0/             C0/
      ME size 15  1               1
      ME size 20  1               1
      ME size 25  1               1
      ME size 30  1               1
      ME size 35  1.19            1.28
      ME size 45  1.19            1.28
