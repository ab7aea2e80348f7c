# Model-transcribed. docs/library.md describes this format, and how the figures were checked.
vendor: THK
document: THK catalog 511RU, section A1
text: thk-lm-ru.md

# Order keys and classes: pages 72, 76, 402 and 494.
carriages:
  number: SRG(?P<size>\d+)(?P<style>[A-Z]+)
  series: SRG-{style}
  model: SRG{size}
  rail: SRG{size} rail
  traits:
    system_key: SRG{size}{style}<count>SS[preload]+<length>L[accuracy]<joined:T><pair:-II>
    sets_only: THK prints keys only for a rail with its carriages
    preloads: none= light=C1 medium=C0
    accuracies: precision=P
    choices: The SS stands for end and side seals. THK has further seals and scrapers for dirty places, which lengthen the carriage.
rails:
  series: SRG rail
  traits: {joined_rails: "THK joins rails for a longer travel, and marks the key with T"}

left_out:
  - No limit of speed or acceleration, no lowest temperature and no stiffness is printed.
  - The preloads are printed as clearances, not as forces.
  - Rails that are bolted from below.
  - The class H of sizes 35 to 65, which a note offers and the order keys do not.
  - The spacing of the middle holes, and the height offset of two rails, which is printed as a formula.

tables:
  - page: 402
    lines: 43981-44015
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  thread
      unit      mm      mm     mm      mm                   mm                  -
      SRG15A    24      47     69.2    38                   30                  M5
      SRG20A    30      63     86.2    53                   40                  M6
      SRG20LA   30      63     106.2   53                   40                  M6
      SRG25C    36      70     95.5    57                   45                  M8
      SRG25LC   36      70     115.1   57                   45                  M8
      SRG30C    42      90     111     72                   52                  M10
      SRG30LC   42      90     135     72                   52                  M10
  - page: 403
    lines: 44107-44182
    rows: |
      carriage  dynamic_load_100km  static_load_down  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair  static_moment_roll  mass
      unit      kN                  kN                kN*m                 kN*m                      kN*m               kN*m                    kN*m                kg
      SRG15A    11.3                25.8              0.21                 1.24                      0.21               1.24                    0.24                0.20
      SRG20A    21                  46.9              0.48                 2.74                      0.48               2.74                    0.58                0.42
      SRG20LA   26.7                63.8              0.88                 4.49                      0.88               4.49                    0.79                0.57
      SRG25C    27.9                57.5              0.641                3.7                       0.641              3.7                     0.795               0.7
      SRG25LC   34.2                75                1.07                 5.74                      1.07               5.74                    1.03                0.9
      SRG30C    39.3                82.5              1.02                 6.21                      1.02               6.21                    1.47                1.2
      SRG30LC   48.3                108               1.76                 9.73                      1.76               9.73                    1.92                1.6
  - page: 404
    lines: 44304-44378
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  thread
      unit      mm      mm     mm      mm                   mm                  -
      SRG35C    48      100    125     82                   62                  M10
      SRG35LC   48      100    155     82                   62                  M10
      SRG35SLC  48      100    180.8   82                   100                 M10
      SRG45C    60      120    155     100                  80                  M12
      SRG45LC   60      120    190     100                  80                  M12
      SRG45SLC  60      120    231.5   100                  120                 M12
      SRG55C    70      140    185     116                  95                  M14
      SRG55LC   70      140    235     116                  95                  M14
      SRG55SLC  70      140    292     116                  150                 M14
      SRG65C    90      170    244.9   142                  110                 M16
      SRG65LC   90      170    303     142                  110                 M16
      SRG65SLC  90      170    380     142                  200                 M16
  - page: 405
    lines: 44469-44596
    rows: |
      carriage  dynamic_load_100km  static_load_down  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair  static_moment_roll  mass
      unit      kN                  kN                kN*m                 kN*m                      kN*m               kN*m                    kN*m                kg
      SRG35C    59.1                119               1.66                 10.1                      1.66               10.1                    2.39                1.9
      SRG35LC   76                  165               3.13                 17                        3.13               17                      3.31                2.4
      SRG35SLC  87.9                199               4.53                 23.9                      4.53               23.9                    4.09                3.2
      SRG45C    91.9                192               3.49                 20                        3.49               20                      4.98                3.7
      SRG45LC   115                 256               6.13                 32.2                      6.13               32.2                    6.64                4.5
      SRG45SLC  139                 328               9.99                 50.0                      9.99               50.0                    8.91                6.3
      SRG55C    131                 266               5.82                 33                        5.82               33                      8.19                5.9
      SRG55LC   167                 366               10.8                 57                        10.8               57                      11.2                7.8
      SRG55SLC  210                 488               19.1                 93.7                      19.1               93.7                    15.6                10.7
      SRG65C    219                 441               12.5                 72.8                      12.5               72.8                    16.8                12.5
      SRG65LC   278                 599               22.7                 120                       22.7               120                     22.1                16.4
      SRG65SLC  352                 811               41.3                 202                       41.3               202                     30.9                22.3
  - page: 406
    lines: 44723-44742
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  thread
      unit      mm      mm     mm      mm                   mm                  -
      SRG85LC   110     215    350     185                  140                 M20
      SRG100LC  120     250    395     220                  200                 M20
  - page: 407
    lines: 44867-44890
    rows: |
      carriage  dynamic_load_100km  static_load_down  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair  static_moment_roll  mass
      unit      kN                  kN                kN*m                 kN*m                      kN*m               kN*m                    kN*m                kg
      SRG85LC   497                 990               45.3                 239                       45.3               239                     51.9                26.2
      SRG100LC  601                 1170              60                   319                       60                 319                     72.3                37.6
  - page: 408
    lines: 44977-45046
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  thread
      unit      mm      mm     mm      mm                   mm                  -
      SRG15V    24      34     69.2    26                   26                  M4
      SRG20V    30      44     86.2    32                   36                  M5
      SRG20LV   30      44     106.2   32                   50                  M5
      SRG25R    40      48     95.5    35                   35                  M6
      SRG25LR   40      48     115.1   35                   50                  M6
      SRG30R    45      60     111     40                   40                  M8
      SRG30LR   45      60     135     40                   60                  M8
  - page: 409
    lines: 45138-45215
    rows: |
      carriage  dynamic_load_100km  static_load_down  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair  static_moment_roll  mass
      unit      kN                  kN                kN*m                 kN*m                      kN*m               kN*m                    kN*m                kg
      SRG15V    11.3                25.8              0.21                 1.24                      0.21               1.24                    0.24                0.15
      SRG20V    21                  46.9              0.48                 2.74                      0.48               2.74                    0.58                0.28
      SRG20LV   26.7                63.8              0.88                 4.49                      0.88               4.49                    0.79                0.38
      SRG25R    27.9                57.5              0.641                3.7                       0.641              3.7                     0.795               0.6
      SRG25LR   34.2                75                1.07                 5.74                      1.07               5.74                    1.03                0.8
      SRG30R    39.3                82.5              1.02                 6.21                      1.02               6.21                    1.47                0.9
      SRG30LR   48.3                108               1.76                 9.73                      1.76               9.73                    1.92                1.2
  - page: 410
    lines: 45323-45405
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  thread
      unit      mm      mm     mm      mm                   mm                  -
      SRG35R    55      70     125     50                   50                  M8
      SRG35LR   55      70     155     50                   72                  M8
      SRG35SLR  55      70     180.8   50                   100                 M8
      SRG45R    70      86     155     60                   60                  M10
      SRG45LR   70      86     190     60                   80                  M10
      SRG45SLR  70      86     231.5   60                   120                 M10
      SRG55R    80      100    185     75                   75                  M12
      SRG55LR   80      100    235     75                   95                  M12
      SRG55SLR  80      100    292     75                   150                 M12
      SRG65V    90      126    244.9   76                   70                  M16
      SRG65LV   90      126    303     76                   120                 M16
      SRG65SLV  90      126    380     76                   200                 M16
  - page: 411
    lines: 45495-45622
    rows: |
      carriage  dynamic_load_100km  static_load_down  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair  static_moment_roll  mass
      unit      kN                  kN                kN*m                 kN*m                      kN*m               kN*m                    kN*m                kg
      SRG35R    59.1                119               1.66                 10.1                      1.66               10.1                    2.39                1.6
      SRG35LR   76                  165               3.13                 17                        3.13               17                      3.31                2.1
      SRG35SLR  87.9                199               4.53                 23.9                      4.53               23.9                    4.09                2.6
      SRG45R    91.9                192               3.49                 20                        3.49               20                      4.98                3.2
      SRG45LR   115                 256               6.13                 32.2                      6.13               32.2                    6.64                4.1
      SRG45SLR  139                 328               9.99                 50.0                      9.99               50.0                    8.91                5.4
      SRG55R    131                 266               5.82                 33                        5.82               33                      8.19                5
      SRG55LR   167                 366               10.8                 57                        10.8               57                      11.2                6.9
      SRG55SLR  210                 488               19.1                 93.7                      19.1               93.7                    15.6                9.2
      SRG65V    219                 441               12.5                 72.8                      12.5               72.8                    16.8                9.0
      SRG65LV   278                 599               22.7                 120                       22.7               120                     22.1                12.1
      SRG65SLV  352                 811               41.3                 202                       41.3               202                     30.9                16.1
  - page: 403
    lines: 44107-44182
    rows: |
      rail        rail_width  rail_height  mass_per_length
      unit        mm          mm           kg/m
      SRG15 rail  15          15.5         1.58
      SRG20 rail  20          20           2.58
      SRG25 rail  23          23           3.6
      SRG30 rail  28          26           4.4
  - page: 405
    lines: 44469-44596
    rows: |
      rail        rail_width  rail_height  mass_per_length
      unit        mm          mm           kg/m
      SRG35 rail  34          30           6.9
      SRG45 rail  45          37           11.6
      SRG55 rail  53          43           15.8
      SRG65 rail  63          54           23.7
  - page: 407
    lines: 44867-44890
    rows: |
      rail         rail_width  rail_height  mass_per_length
      unit         mm          mm           kg/m
      SRG85 rail   85          71           35.7
      SRG100 rail  100         77           46.8
  - page: 412
    lines: 45889-45921
    rows: |
      rail         hole_pitch  end_distance  max_length
      unit         mm          mm            mm
      SRG15 rail   30          20            3000
      SRG20 rail   30          20            3000
      SRG25 rail   30          20            3000
      SRG30 rail   40          20            3000
      SRG35 rail   40          20            3000
      SRG45 rail   52.5        22.5          3090
      SRG55 rail   60          30            3060
      SRG65 rail   75          35            3000
      SRG85 rail   90          45            3000
      SRG100 rail  105         40            3000
  - page: 58
    lines: 6195-6200
    rows: |
      model  static_load_up  static_load_side
      unit   C0              C0
      all    1               1
  - page: 66
    lines: 7104-7109
    rows: |
      model  temperature_max
      unit   degC
      all    80
  - page: 484
    lines: 57297-57318
    rows: |
      model   seal_drag
      unit    N
      SRG15   13
      SRG20   18
      SRG25   19
      SRG30   22
      SRG35   30
      SRG45   30
      SRG55   34
      SRG65   40
      SRG85   47
      SRG100  53
  - page: 401
    lines: 43819-43858
    rows: |
      model   parallelism_max  parallelism_max_preloaded
      unit    mm               mm
      SRG15   0.005            0.003
      SRG20   0.008            0.004
      SRG25   0.009            0.005
      SRG30   0.011            0.006
      SRG35   0.014            0.007
      SRG45   0.017            0.009
      SRG55   0.021            0.011
      SRG65   0.027            0.014
      SRG85   0.040            0.021
      SRG100  0.045            0.024
  - page: 397
    lines: 43689-43689
    rows: |
      model  rolling_element
      unit   -
      all    roller
