# Model-transcribed. docs/library.md describes this format, and how the figures were checked.
vendor: THK
document: THK catalog 511RU, section A1
text: thk-lm-ru.md

# Order keys and classes: pages 70, 82, 152 and 494.
carriages:
  number: SRS(?P<size>\d+)(?P<wide>W?)(?P<style>X?G?[SMN])
  series: SRS-{wide}{style}
  model: SRS{size}{wide}
  rail: SRS{size}{wide} rail
  traits:
    system_key: <count>SRS{size}{wide}{style}UU[preload]+<length>L[accuracy]M<pair:-II>
    miniature: also in size 25
    sets_only: THK prints keys only for a rail with its carriages
    preloads: none= light=C1
    accuracies: normal= high=H precision=P
    choices: The UU stands for end seals, and the last M for a stainless rail.
  exceptions:
    SRS5\D+: {accuracies: normal= precision=P}
    SRS.*G.: {special: The G stands for a carriage without a ball cage.}
rails:
  series: SRS rail

left_out:
  - No limit of speed or acceleration, no lowest temperature and no stiffness is printed.
  - The preloads are printed as clearances, not as forces.
  - The seal drag of the G versions, which is not printed. From size 7, that of the others is for side seals too.
  - The parallelism of the wide rails, which its table does not name.
  - Joined rails, for which the order key has no mark.

tables:
  - page: 152
    lines: 17797-17960
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  hole_count  thread
      unit      mm      mm     mm      mm                   mm                  -           -
      SRS5M     6       12     16.9    8                    -                   2           M2
      SRS5GM    6       12     16.9    8                    -                   2           M2
      SRS5N     6       12     20.1    8                    -                   2           M2
      SRS5GN    6       12     20.1    8                    -                   2           M2
      SRS7S     8       17     19      12                   -                   2           M2
      SRS7GS    8       17     19      12                   -                   2           M2
      SRS7M     8       17     23.4    12                   8                   -           M2
      SRS7GM    8       17     23.4    12                   8                   -           M2
      SRS7N     8       17     31      12                   13                  -           M2
      SRS7GN    8       17     31      12                   13                  -           M2
      SRS9XS    10      20     21.5    15                   -                   2           M3
      SRS9XGS   10      20     21.5    15                   -                   2           M3
      SRS9XM    10      20     30.8    15                   10                  -           M3
      SRS9XGM   10      20     30.8    15                   10                  -           M3
      SRS9XN    10      20     40.8    15                   16                  -           M3
      SRS9XGN   10      20     40.8    15                   16                  -           M3
      SRS12S    13      27     25      20                   -                   2           M3
      SRS12GS   13      27     25      20                   -                   2           M3
      SRS12M    13      27     34.4    20                   15                  -           M3
      SRS12GM   13      27     34.4    20                   15                  -           M3
      SRS12N    13      27     47.1    20                   20                  -           M3
      SRS12GN   13      27     47.1    20                   20                  -           M3
  - page: 153
    lines: 18075-18321
    rows: |
      carriage  dynamic_load_50km  static_load_down  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair  static_moment_roll  mass
      unit      kN                 kN                N*m                  N*m                       N*m                N*m                     N*m                 kg
      SRS5M     0.439              0.468             0.74                 5.11                      0.86               5.99                    1.21                0.002
      SRS5GM    0.366              0.527             0.79                 5.76                      0.94               6.91                    1.37                0.002
      SRS5N     0.515              0.586             1.12                 7.45                      1.31               8.73                    1.52                0.003
      SRS5GN    0.448              0.703             1.34                 8.82                      1.57               10.3                    1.83                0.003
      SRS7S     1.09               0.964             1.60                 12.6                      1.83               14.5                    3.73                0.005
      SRS7GS    0.946              1.16              1.96                 14.7                      2.25               16.9                    4.49                0.005
      SRS7M     1.51               1.29              3.09                 17.2                      3.69               17.3                    5.02                0.009
      SRS7GM    1.16               1.54              3.61                 25.5                      4.14               29.4                    6.57                0.009
      SRS7N     2.01               2.31              7.77                 43.2                      8.96               50.0                    8.96                0.012
      SRS7GN    1.63               2.51              8.08                 46.9                      9.32               54.2                    9.72                0.012
      SRS9XS    1.78               1.53              3.15                 22.2                      3.61               25.6                    7.04                0.009
      SRS9XGS   1.37               1.53              2.85                 22.6                      3.27               26                      7.04                0.009
      SRS9XM    2.69               2.75              9.31                 52.2                      10.7               60.3                    12.7                0.016
      SRS9XGM   2.22               3.06              9.87                 57.9                      11.4               66.9                    14.1                0.016
      SRS9XN    3.48               3.98              18.7                 96.5                      21.6               112                     18.3                0.024
      SRS9XGN   2.94               4.59              21.1                 111                       24.4               128                     21.1                0.024
      SRS12S    2.70               2.10              4.62                 37.5                      4.62               37.5                    13.8                0.017
      SRS12GS   2.07               2.10              4.17                 38.1                      4.17               38.1                    13.8                0.017
      SRS12M    4.00               3.53              12.0                 78.5                      12.0               78.5                    23.1                0.027
      SRS12GM   3.36               3.55              12.1                 79.0                      12.1               79.0                    23.2                0.027
      SRS12N    5.82               5.30              28.4                 151                       28.4               151                     34.7                0.049
      SRS12GN   4.72               6.83              34.8                 195                       34.8               195                     44.7                0.049
  - page: 154
    lines: 18413-18504
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  hole_count  thread
      unit      mm      mm     mm      mm                   mm                  -           -
      SRS15S    16      32     32      25                   -                   2           M3
      SRS15GS   16      32     32      25                   -                   2           M3
      SRS15M    16      32     43      25                   20                  -           M3
      SRS15GM   16      32     43      25                   20                  -           M3
      SRS15N    16      32     60.8    25                   25                  -           M3
      SRS15GN   16      32     60.8    25                   25                  -           M3
      SRS20M    20      40     50      30                   25                  -           M4
      SRS20GM   20      40     50      30                   25                  -           M4
      SRS25M    25      48     77      35                   35                  -           M6
      SRS25GM   25      48     77      35                   35                  -           M6
  - page: 155
    lines: 18619-18727
    rows: |
      carriage  dynamic_load_50km  static_load_down  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair  static_moment_roll  mass
      unit      kN                 kN                N*m                  N*m                       N*m                N*m                     N*m                 kg
      SRS15S    4.50               3.39              9.54                 77.5                      9.54               77.5                    24.1                0.033
      SRS15GS   4.01               4.24              12.6                 92.7                      12.6               92.7                    30.1                0.033
      SRS15M    6.66               5.7               26.2                 154                       26.2               154                     40.4                0.047
      SRS15GM   5.59               5.72              24.8                 158                       24.8               158                     40.6                0.047
      SRS15N    9.71               8.55              59.7                 312                       59.7               312                     60.7                0.095
      SRS15GN   8.27               11.9              82.3                 433                       82.3               433                     84.5                0.095
      SRS20M    7.75               9.77              54.3                 296                       62.4               341                     104                 0.11
      SRS20GM   5.95               9.4               44.7                 242                       53.3               289                     91.4                0.11
      SRS25M    16.5               20.2              177                  932                       177                932                     248                 0.24
      SRS25GM   13.3               22.3              181                  962                       181                962                     255                 0.24
  - page: 156
    lines: 18790-18956
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  hole_count  thread
      unit      mm      mm     mm      mm                   mm                  -           -
      SRS5WM    6.5     17     22.1    -                    6.5                 2           M3
      SRS5WGM   6.5     17     22.1    -                    6.5                 2           M3
      SRS5WN    6.5     17     28.1    -                    11                  2           M3
      SRS5WGN   6.5     17     28.1    -                    11                  2           M3
      SRS7WS    9       25     22.5    19                   -                   2           M3
      SRS7WGS   9       25     22.5    19                   -                   2           M3
      SRS7WM    9       25     31      19                   10                  -           M3
      SRS7WGM   9       25     31      19                   10                  -           M3
      SRS7WN    9       25     40.9    19                   17                  -           M3
      SRS7WGN   9       25     40.9    19                   17                  -           M3
      SRS9WS    12      30     26.5    21                   -                   2           M3
      SRS9WGS   12      30     26.5    21                   -                   2           M3
      SRS9WM    12      30     39      21                   12                  -           M3
      SRS9WGM   12      30     39      21                   12                  -           M3
      SRS9WN    12      30     50.7    23                   24                  -           M3
      SRS9WGN   12      30     50.7    23                   24                  -           M3
      SRS12WS   14      40     30.5    28                   -                   2           M3
      SRS12WGS  14      40     30.5    28                   -                   2           M3
      SRS12WM   14      40     44.5    28                   15                  -           M3
      SRS12WGM  14      40     44.5    28                   15                  -           M3
      SRS12WN   14      40     59.5    28                   28                  -           M3
      SRS12WGN  14      40     59.5    28                   28                  -           M3
  - page: 157
    lines: 19070-19307
    rows: |
      carriage  dynamic_load_50km  static_load_down  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair  static_moment_roll  mass
      unit      kN                 kN                N*m                  N*m                       N*m                N*m                     N*m                 kg
      SRS5WM    0.584              0.703             1.57                 9.59                      1.83               11.24                   3.58                0.005
      SRS5WGM   0.498              0.82              1.79                 11.1                      2.15               13.3                    4.18                0.005
      SRS5WN    0.746              0.996             3.01                 16.8                      3.53               19.7                    5.08                0.007
      SRS5WGN   0.64               1.17              3.54                 19.6                      4.15               23                      5.97                0.007
      SRS7WS    1.38               1.35              2.89                 19.6                      3.32               22.7                    9.95                0.011
      SRS7WGS   1.06               1.35              2.58                 20.0                      2.96               23.1                    9.95                0.011
      SRS7WM    2.01               1.94              6.47                 36.4                      7.71               42.3                    14.33               0.018
      SRS7WGM   1.63               2.51              8.87                 51.5                      10.2               59.5                    20.3                0.018
      SRS7WN    2.56               3.28              15.0                 78.9                      17.4               91.2                    24.2                0.026
      SRS7WGN   2.12               3.66              16.6                 87.7                      19.2               101                     27                  0.026
      SRS9WS    2.03               1.84              4.49                 32.1                      5.15               38.9                    17.4                0.018
      SRS9WGS   1.73               2.14              5.15                 36.9                      5.92               42.6                    20.2                0.018
      SRS9WM    3.29               3.34              14.0                 78.6                      16.2               91.0                    31.5                0.031
      SRS9WGM   2.67               3.35              13.9                 69.7                      16.6               96.7                    31.7                0.031
      SRS9WN    4.20               4.37              25.1                 130                       29.1               151                     41.3                0.049
      SRS9WGN   3.48               5.81              33.2                 172                       40                 208                     54.9                0.049
      SRS12WS   3.58               3.15              9.77                 63                        9.77               63                      39.5                0.034
      SRS12WGS  3.05               3.68              11.1                 72.6                      11.1               72.6                    46.2                0.034
      SRS12WM   5.48               5.3               26.4                 143                       26.4               143                     66.5                0.055
      SRS12WGM  4.46               5.32              25.7                 146                       25.7               146                     66.8                0.055
      SRS12WN   7.13               7.07              49.2                 249                       49.2               249                     88.7                0.091
      SRS12WGN  5.93               9.46              64.7                 332                       64.7               332                     119                 0.091
  - page: 158
    lines: 19399-19452
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  hole_count  thread
      unit      mm      mm     mm      mm                   mm                  -           -
      SRS15WS   16      60     41.5    45                   -                   2           M4
      SRS15WGS  16      60     41.5    45                   -                   2           M4
      SRS15WM   16      60     55.5    45                   20                  -           M4
      SRS15WGM  16      60     55.5    45                   20                  -           M4
      SRS15WN   16      60     74.5    45                   35                  -           M4
      SRS15WGN  16      60     74.5    45                   35                  -           M4
  - page: 159
    lines: 19567-19632
    rows: |
      carriage  dynamic_load_50km  static_load_down  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair  static_moment_roll  mass
      unit      kN                 kN                N*m                  N*m                       N*m                N*m                     N*m                 kg
      SRS15WS   6.64               5.94              25.4                 158                       25.4               158                     123                 0.087
      SRS15WGS  5.59               6.78              29                   178                       29                 178                     140                 0.087
      SRS15WM   9.12               8.55              51.2                 290                       51.2               290                     176                 0.13
      SRS15WGM  7.43               8.59              52.7                 293                       52.7               293                     178                 0.13
      SRS15WN   12.4               12.1              106                  532                       106                532                     250                 0.201
      SRS15WGN  9.87               15.3              133                  671                       133                671                     317                 0.201
  - page: 153
    lines: 18075-18321
    rows: |
      rail        rail_width  rail_height  hole_pitch  max_length  mass_per_length
      unit        mm          mm           mm          mm          kg/m
      SRS5 rail   5           4            15          220         0.13
      SRS7 rail   7           4.7          15          480         0.25
      SRS9 rail   9           5.5          20          1240        0.36
      SRS12 rail  12          7.5          25          2000        0.65
  - page: 155
    lines: 18619-18727
    rows: |
      rail        rail_width  rail_height  hole_pitch  max_length  mass_per_length
      unit        mm          mm           mm          mm          kg/m
      SRS15 rail  15          9.5          40          2000        0.96
      SRS20 rail  20          11           60          1800        1.68
      SRS25 rail  23          15           60          1800        2.6
  - page: 157
    lines: 19070-19307
    rows: |
      rail         rail_width  rail_height  hole_pitch  max_length  mass_per_length
      unit         mm          mm           mm          mm          kg/m
      SRS5W rail   10          4            20          220         0.27
      SRS7W rail   14          5.2          30          480         0.56
      SRS9W rail   18          7.5          30          1430        1.01
      SRS12W rail  24          8.5          40          2000        1.52
  - page: 159
    lines: 19567-19632
    rows: |
      rail         rail_width  rail_height  hole_pitch  max_length  mass_per_length
      unit         mm          mm           mm          mm          kg/m
      SRS15W rail  42          9.5          40          2000        2.87
  - page: 153
    lines: 18327-18328
    rows: |
      rail       rail_screw
      unit       -
      SRS5 rail  M2
  - page: 160
    lines: 19823-19835
    rows: |
      rail         end_distance
      unit         mm
      SRS5 rail    5
      SRS5W rail   5
      SRS7 rail    5
      SRS7W rail   10
      SRS9 rail    7.5
      SRS9W rail   10
      SRS12 rail   10
      SRS12W rail  15
      SRS15 rail   15
      SRS15W rail  15
      SRS20 rail   20
      SRS25 rail   20
  - page: 58
    lines: 6099-6104
    rows: |
      model   static_load_up  static_load_side
      unit    C0              C0
      SRS12   1               1
      SRS12W  1               1
      SRS15   1               1
      SRS15W  1               1
      SRS25   1               1
  - page: 58
    lines: 6288-6293
    rows: |
      model  static_load_up  static_load_side
      unit   C0              C0
      SRS5   1               1.19
      SRS5W  1               1.19
      SRS7   1               1.19
      SRS7W  1               1.19
      SRS9   1               1.19
      SRS9W  1               1.19
      SRS20  1               1.19
  - page: 482
    lines: 56932-56990
    rows: |
      carriage  seal_drag
      unit      N
      SRS5M     0.06
      SRS5N     0.06
      SRS5WM    0.08
      SRS5WN    0.08
      SRS7S     0.14
      SRS7M     0.16
      SRS7N     0.19
      SRS7WS    0.48
      SRS7WM    0.52
      SRS7WN    0.55
      SRS9XS    0.15
      SRS9XM    0.2
      SRS9XN    0.25
      SRS9WS    0.89
      SRS9WM    0.95
      SRS9WN    1
      SRS12S    0.49
      SRS12M    0.55
      SRS12N    0.6
      SRS12WS   1.21
      SRS12WM   1.3
      SRS12WN   1.35
      SRS15S    0.92
      SRS15M    1
      SRS15N    1.1
      SRS15WS   1.45
      SRS15WM   1.55
      SRS15WN   1.6
      SRS20M    1.25
      SRS25M    1.6
  - page: 451
    lines: 50082-50117
    rows: |
      model  parallelism_max  parallelism_max_preloaded
      unit   um               um
      SRS5   2                -
      SRS7   3                -
      SRS9   4                3
      SRS12  9                5
      SRS15  10               6
      SRS20  13               8
      SRS25  15               10
  - page: 454
    lines: 50525-50558
    rows: |
      model   height_offset_across
      unit    um
      SRS5    20
      SRS5W   20
      SRS7    25
      SRS7W   25
      SRS9    6
      SRS9W   6
      SRS12   12
      SRS12W  12
      SRS15   20
      SRS15W  20
      SRS20   30
      SRS25   40
  - page: 453
    lines: 50284-50286
    rows: |
      model  height_offset_spacing
      unit   mm
      all    200
  - page: 528
    lines: 63194-63196
    rows: |
      model  temperature_max
      unit   degC
      all    80
  - page: 146
    lines: 17522-17522
    rows: |
      model  rolling_element
      unit   -
      all    ball
