# Model-transcribed. docs/library.md describes this format, and how the figures were checked.
vendor: THK
document: THK catalog 511RU, section A1
text: thk-lm-ru.md

# Order keys and classes: pages 71, 76, 184, 188 and 494.
carriages:
  number: HSR(?P<size>\d+)(?P<style>[A-Z]+)
  series: HSR-{style}
  model: HSR{size}
  rail: HSR{size} rail
  traits:
    system_key: HSR{size}{style}<count>UU[preload]+<length>L[accuracy]<joined:T><pair:-II>
    sets_only: THK prints keys only for a rail with its carriages
    preloads: none= light=C1 medium=C0
    accuracies: normal= high=H precision=P
    choices: The UU stands for end seals. THK has further seals for dirty places, and some of them lengthen the carriage.
  exceptions:
    HSR(8|10|12|15)\D+: {preloads: none= light=C1}
    HSR\d+RM: {system_key: 'HSR{size}R<count>UU[preload]M+<length>L[accuracy]<joined:T>M<pair:-II>'}
    HSR\d+YR: {special: Its mounting holes are in its side and not in its top face.}
rails:
  series: HSR rail
  traits: {joined_rails: "THK joins rails for a longer travel, and marks the key with T"}

left_out:
  - No limit of speed or acceleration, no lowest temperature and no stiffness is printed.
  - The preloads are printed as clearances, not as forces.
  - Rails that are bolted from below.
  - Size 150, whose dynamic rating of 518 kN is below the 540 kN of size 120. One of the two may be misprinted.
  - The stainless carriages of sizes 15 to 35, which share these rows but have shorter rails.
  - The hole spacings of HSR-YR, whose holes are in the side.
  - The seal drag of sizes 100 and 120, which is not printed. Their mass is printed once for all housings.
  - The series HSR-M1, M1VV and M2, for heat, vacuum and corrosion.

tables:
  - page: 184
    lines: 21463-21680
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  thread
      unit      mm      mm     mm      mm                   mm                  -
      HSR15A    24      47     56.6    38                   30                  M5
      HSR20A    30      63     74      53                   40                  M6
      HSR20LA   30      63     90      53                   40                  M6
      HSR25A    36      70     83.1    57                   45                  M8
      HSR25LA   36      70     102.2   57                   45                  M8
      HSR30A    42      90     98      72                   52                  M10
      HSR30LA   42      90     120.6   72                   52                  M10
      HSR35A    48      100    109.4   82                   62                  M10
      HSR35LA   48      100    134.8   82                   62                  M10
      HSR45A    60      120    139     100                  80                  M12
      HSR45LA   60      120    170.8   100                  80                  M12
      HSR55A    70      140    163     116                  95                  M14
      HSR55LA   70      140    201.1   116                  95                  M14
      HSR65A    90      170    186     142                  110                 M16
      HSR65LA   90      170    245.5   142                  110                 M16
      HSR85A    110     215    245.6   185                  140                 M20
      HSR85LA   110     215    303     185                  140                 M20
  - page: 185
    lines: 21785-21969
    rows: |
      carriage  dynamic_load_50km  static_load_down  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair  static_moment_roll  mass
      unit      kN                 kN                kN*m                 kN*m                      kN*m               kN*m                    kN*m                kg
      HSR15A    10.9               15.7              0.0945               0.527                     0.0945             0.527                   0.0998              0.2
      HSR20A    19.8               27.4              0.218                1.2                       0.218              1.2                     0.235               0.35
      HSR20LA   23.9               35.8              0.363                1.87                      0.363              1.87                    0.307               0.47
      HSR25A    27.6               36.4              0.324                1.8                       0.324              1.8                     0.366               0.59
      HSR25LA   35.2               51.6              0.627                3.04                      0.627              3.04                    0.518               0.75
      HSR30A    40.5               53.7              0.599                3.1                       0.599              3.1                     0.652               1.1
      HSR30LA   48.9               70.2              0.995                4.89                      0.995              4.89                    0.852               1.3
      HSR35A    53.9               70.2              0.895                4.51                      0.895              4.51                    1.05                1.6
      HSR35LA   65                 91.7              1.49                 7.13                      1.49               7.13                    1.37                2
      HSR45A    82.2               101               1.5                  8.37                      1.5                8.37                    1.94                2.8
      HSR45LA   100                135               2.59                 13.4                      2.59               13.4                    2.6                 3.3
      HSR55A    121                146               2.6                  14.1                      2.6                14.1                    3.43                4.5
      HSR55LA   148                194               4.46                 22.7                      4.46               22.7                    4.56                5.7
      HSR65A    195                228               5.08                 25                        5.08               25                      6.2                 8.5
      HSR65LA   249                323               9.81                 45.6                      9.81               45.6                    8.79                10.7
      HSR85A    304                355               10.2                 51.2                      10.2               51.2                    12.8                17
      HSR85LA   367                464               16.9                 81                        16.9               81                      16.7                23
  - page: 186
    lines: 22028-22253
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  through_hole
      unit      mm      mm     mm      mm                   mm                  mm
      HSR15B    24      47     56.6    38                   30                  4.5
      HSR20B    30      63     74      53                   40                  6
      HSR20LB   30      63     90      53                   40                  6
      HSR25B    36      70     83.1    57                   45                  7
      HSR25LB   36      70     102.2   57                   45                  7
      HSR30B    42      90     98      72                   52                  9
      HSR30LB   42      90     120.6   72                   52                  9
      HSR35B    48      100    109.4   82                   62                  9
      HSR35LB   48      100    134.8   82                   62                  9
      HSR45B    60      120    139     100                  80                  11
      HSR45LB   60      120    170.8   100                  80                  11
      HSR55B    70      140    163     116                  95                  14
      HSR55LB   70      140    201.1   116                  95                  14
      HSR65B    90      170    186     142                  110                 16
      HSR65LB   90      170    245.5   142                  110                 16
      HSR85B    110     215    245.6   185                  140                 18
      HSR85LB   110     215    303     185                  140                 18
  - page: 187
    lines: 22358-22542
    rows: |
      carriage  dynamic_load_50km  static_load_down  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair  static_moment_roll  mass
      unit      kN                 kN                kN*m                 kN*m                      kN*m               kN*m                    kN*m                kg
      HSR15B    10.9               15.7              0.0945               0.527                     0.0945             0.527                   0.0998              0.2
      HSR20B    19.8               27.4              0.218                1.2                       0.218              1.2                     0.235               0.35
      HSR20LB   23.9               35.8              0.363                1.87                      0.363              1.87                    0.307               0.47
      HSR25B    27.6               36.4              0.324                1.8                       0.324              1.8                     0.366               0.59
      HSR25LB   35.2               51.6              0.627                3.04                      0.627              3.04                    0.518               0.75
      HSR30B    40.5               53.7              0.599                3.1                       0.599              3.1                     0.652               1.1
      HSR30LB   48.9               70.2              0.995                4.89                      0.995              4.89                    0.852               1.3
      HSR35B    53.9               70.2              0.895                4.51                      0.895              4.51                    1.05                1.6
      HSR35LB   65                 91.7              1.49                 7.13                      1.49               7.13                    1.37                2
      HSR45B    82.2               101               1.5                  8.37                      1.5                8.37                    1.94                2.8
      HSR45LB   100                135               2.59                 13.4                      2.59               13.4                    2.6                 3.3
      HSR55B    121                146               2.6                  14.1                      2.6                14.1                    3.43                4.5
      HSR55LB   148                194               4.46                 22.7                      4.46               22.7                    4.56                5.7
      HSR65B    195                228               5.08                 25                        5.08               25                      6.2                 8.5
      HSR65LB   249                323               9.81                 45.6                      9.81               45.6                    8.79                10.7
      HSR85B    304                355               10.2                 51.2                      10.2               51.2                    12.8                17
      HSR85LB   367                464               16.9                 81                        16.9               81                      16.7                23
  - page: 188
    lines: 22610-22655
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  thread
      unit      mm      mm     mm      mm                   mm                  -
      HSR8RM    11      16     24      10                   10                  M2
      HSR10RM   13      20     31      13                   12                  M2.6
      HSR12RM   20      27     45      15                   15                  M4
  - page: 189
    lines: 22767-22792
    rows: |
      carriage  dynamic_load_50km  static_load_down  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair  static_moment_roll  mass
      unit      kN                 kN                kN*m                 kN*m                      kN*m               kN*m                    kN*m                kg
      HSR8RM    1.08               2.16              0.00492              0.0319                    0.00492            0.0319                  0.00727             0.012
      HSR10RM   1.96               3.82              0.0123               0.0716                    0.0123             0.0716                  0.0162              0.025
      HSR12RM   4.7                8.53              0.0409               0.228                     0.0409             0.228                   0.0445              0.08
  - page: 190
    lines: 22846-23051
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  thread
      unit      mm      mm     mm      mm                   mm                  -
      HSR15R    28      34     56.6    26                   26                  M4
      HSR20R    30      44     74      32                   36                  M5
      HSR20LR   30      44     90      32                   50                  M5
      HSR25R    40      48     83.1    35                   35                  M6
      HSR25LR   40      48     102.2   35                   50                  M6
      HSR30R    45      60     98      40                   40                  M8
      HSR30LR   45      60     120.6   40                   60                  M8
      HSR35R    55      70     109.4   50                   50                  M8
      HSR35LR   55      70     134.8   50                   72                  M8
      HSR45R    70      86     139     60                   60                  M10
      HSR45LR   70      86     170.8   60                   80                  M10
      HSR55R    80      100    163     75                   75                  M12
      HSR55LR   80      100    201.1   75                   95                  M12
      HSR65R    90      126    186     76                   70                  M16
      HSR65LR   90      126    245.5   76                   120                 M16
      HSR85R    110     156    245.6   100                  80                  M18
      HSR85LR   110     156    303     100                  140                 M18
  - page: 191
    lines: 23156-23340
    rows: |
      carriage  dynamic_load_50km  static_load_down  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair  static_moment_roll  mass
      unit      kN                 kN                kN*m                 kN*m                      kN*m               kN*m                    kN*m                kg
      HSR15R    10.9               15.7              0.0945               0.527                     0.0945             0.527                   0.0998              0.18
      HSR20R    19.8               27.4              0.218                1.2                       0.218              1.2                     0.235               0.25
      HSR20LR   23.9               35.8              0.363                1.87                      0.363              1.87                    0.307               0.35
      HSR25R    27.6               36.4              0.324                1.8                       0.324              1.8                     0.366               0.54
      HSR25LR   35.2               51.6              0.627                3.04                      0.627              3.04                    0.518               0.67
      HSR30R    40.5               53.7              0.599                3.1                       0.599              3.1                     0.652               0.9
      HSR30LR   48.9               70.2              0.995                4.89                      0.995              4.89                    0.852               1.1
      HSR35R    53.9               70.2              0.895                4.51                      0.895              4.51                    1.05                1.5
      HSR35LR   65                 91.7              1.49                 7.13                      1.49               7.13                    1.37                2
      HSR45R    82.2               101               1.5                  8.37                      1.5                8.37                    1.94                2.6
      HSR45LR   100                135               2.59                 13.4                      2.59               13.4                    2.6                 3.1
      HSR55R    121                146               2.6                  14.1                      2.6                14.1                    3.43                4.3
      HSR55LR   148                194               4.46                 22.7                      4.46               22.7                    4.56                5.4
      HSR65R    195                228               5.08                 25                        5.08               25                      6.2                 7.3
      HSR65LR   249                323               9.81                 45.6                      9.81               45.6                    8.79                9.3
      HSR85R    304                355               10.2                 51.2                      10.2               51.2                    12.8                13
      HSR85LR   367                464               16.9                 81                        16.9               81                      16.7                16
  - page: 192
    lines: 23394-23509
    rows: |
      carriage  height  width  length  thread
      unit      mm      mm     mm      -
      HSR15YR   28      33.5   56.6    M4
      HSR20YR   30      43.5   74      M5
      HSR25YR   40      47.5   83.1    M6
      HSR30YR   45      59.5   98      M6
      HSR35YR   55      69.5   109.4   M8
      HSR45YR   70      85.5   139     M10
      HSR55YR   80      99.5   163     M12
      HSR65YR   90      124.5  186     M16
  - page: 193
    lines: 23613-23707
    rows: |
      carriage  dynamic_load_50km  static_load_down  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair  static_moment_roll  mass
      unit      kN                 kN                kN*m                 kN*m                      kN*m               kN*m                    kN*m                kg
      HSR15YR   10.9               15.7              0.0945               0.527                     0.0945             0.527                   0.0998              0.18
      HSR20YR   19.8               27.4              0.218                1.2                       0.218              1.2                     0.235               0.25
      HSR25YR   27.6               36.4              0.324                1.8                       0.324              1.8                     0.366               0.54
      HSR30YR   40.5               53.7              0.599                3.1                       0.599              3.1                     0.652               0.9
      HSR35YR   53.9               70.2              0.895                4.51                      0.895              4.51                    1.05                1.5
      HSR45YR   82.2               101               1.5                  8.37                      1.5                8.37                    1.94                2.6
      HSR55YR   121                146               2.6                  14.1                      2.6                14.1                    3.43                4.3
      HSR65YR   195                228               5.08                 25                        5.08               25                      6.2                 7.3
  - page: 194
    lines: 23777-23979
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  thread
      unit      mm      mm     mm      mm                   mm                  -
      HSR20CA   30      63     74      53                   40                  M6
      HSR20HA   30      63     90      53                   40                  M6
      HSR25CA   36      70     83.1    57                   45                  M8
      HSR25HA   36      70     102.2   57                   45                  M8
      HSR30CA   42      90     98      72                   52                  M10
      HSR30HA   42      90     120.6   72                   52                  M10
      HSR35CA   48      100    109.4   82                   62                  M10
      HSR35HA   48      100    134.8   82                   62                  M10
      HSR45CA   60      120    139     100                  80                  M12
      HSR45HA   60      120    170.8   100                  80                  M12
      HSR55CA   70      140    163     116                  95                  M14
      HSR55HA   70      140    201.1   116                  95                  M14
      HSR65CA   90      170    186     142                  110                 M16
      HSR65HA   90      170    245.5   142                  110                 M16
      HSR85CA   110     215    245.6   185                  140                 M20
      HSR85HA   110     215    303     185                  140                 M20
  - page: 195
    lines: 24087-24263
    rows: |
      carriage  dynamic_load_50km  static_load_down  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair  static_moment_roll  mass
      unit      kN                 kN                kN*m                 kN*m                      kN*m               kN*m                    kN*m                kg
      HSR20CA   19.8               27.4              0.218                1.2                       0.218              1.2                     0.235               0.35
      HSR20HA   23.9               35.8              0.363                1.87                      0.363              1.87                    0.307               0.47
      HSR25CA   27.6               36.4              0.324                1.8                       0.324              1.8                     0.366               0.59
      HSR25HA   35.2               51.6              0.627                3.04                      0.627              3.04                    0.518               0.75
      HSR30CA   40.5               53.7              0.599                3.1                       0.599              3.1                     0.652               1.1
      HSR30HA   48.9               70.2              0.995                4.89                      0.995              4.89                    0.852               1.3
      HSR35CA   53.9               70.2              0.895                4.51                      0.895              4.51                    1.05                1.6
      HSR35HA   65                 91.7              1.49                 7.13                      1.49               7.13                    1.37                2
      HSR45CA   82.2               101               1.5                  8.37                      1.5                8.37                    1.94                2.8
      HSR45HA   100                135               2.59                 13.4                      2.59               13.4                    2.6                 3.3
      HSR55CA   121                146               2.6                  14.1                      2.6                14.1                    3.43                4.5
      HSR55HA   148                194               4.46                 22.7                      4.46               22.7                    4.56                5.7
      HSR65CA   195                228               5.08                 25                        5.08               25                      6.2                 8.5
      HSR65HA   249                323               9.81                 45.6                      9.81               45.6                    8.79                10.7
      HSR85CA   304                355               10.2                 51.2                      10.2               51.2                    12.8                17
      HSR85HA   367                464               16.9                 81                        16.9               81                      16.7                23
  - page: 196
    lines: 24322-24529
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  through_hole
      unit      mm      mm     mm      mm                   mm                  mm
      HSR20CB   30      63     74      53                   40                  6
      HSR20HB   30      63     90      53                   40                  6
      HSR25CB   36      70     83.1    57                   45                  7
      HSR25HB   36      70     102.2   57                   45                  7
      HSR30CB   42      90     98      72                   52                  9
      HSR30HB   42      90     120.6   72                   52                  9
      HSR35CB   48      100    109.4   82                   62                  9
      HSR35HB   48      100    134.8   82                   62                  9
      HSR45CB   60      120    139     100                  80                  11
      HSR45HB   60      120    170.8   100                  80                  11
      HSR55CB   70      140    163     116                  95                  14
      HSR55HB   70      140    201.1   116                  95                  14
      HSR65CB   90      170    186     142                  110                 16
      HSR65HB   90      170    245.5   142                  110                 16
      HSR85CB   110     215    245.6   185                  140                 18
      HSR85HB   110     215    303     185                  140                 18
  - page: 197
    lines: 24637-24812
    rows: |
      carriage  dynamic_load_50km  static_load_down  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair  static_moment_roll  mass
      unit      kN                 kN                kN*m                 kN*m                      kN*m               kN*m                    kN*m                kg
      HSR20CB   19.8               27.4              0.218                1.2                       0.218              1.2                     0.235               0.35
      HSR20HB   23.9               35.8              0.363                1.87                      0.363              1.87                    0.307               0.47
      HSR25CB   27.6               36.4              0.324                1.8                       0.324              1.8                     0.366               0.59
      HSR25HB   35.2               51.6              0.627                3.04                      0.627              3.04                    0.518               0.75
      HSR30CB   40.5               53.7              0.599                3.1                       0.599              3.1                     0.652               1.1
      HSR30HB   48.9               70.2              0.995                4.89                      0.995              4.89                    0.852               1.3
      HSR35CB   53.9               70.2              0.895                4.51                      0.895              4.51                    1.05                1.6
      HSR35HB   65                 91.7              1.49                 7.13                      1.49               7.13                    1.37                2
      HSR45CB   82.2               101               1.5                  8.37                      1.5                8.37                    1.94                2.8
      HSR45HB   100                135               2.59                 13.4                      2.59               13.4                    2.6                 3.3
      HSR55CB   121                146               2.6                  14.1                      2.6                14.1                    3.43                4.5
      HSR55HB   148                194               4.46                 22.7                      4.46               22.7                    4.56                5.7
      HSR65CB   195                228               5.08                 25                        5.08               25                      6.2                 8.5
      HSR65HB   249                323               9.81                 45.6                      9.81               45.6                    8.79                10.7
      HSR85CB   304                355               10.2                 51.2                      10.2               51.2                    12.8                17
      HSR85HB   367                464               16.9                 81                        16.9               81                      16.7                23
  - page: 198
    lines: 24883-24973
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  thread  through_hole
      unit      mm      mm     mm      mm                   mm                  -       mm
      HSR100HA  120     250    334     220                  200                 M18     -
      HSR100HB  120     250    334     220                  200                 -       20
      HSR100HR  120     200    334     130                  200                 M18     -
      HSR120HA  130     290    365     250                  210                 M20     -
      HSR120HB  130     290    365     250                  210                 -       22
      HSR120HR  130     220    365     146                  210                 M20     -
  - page: 199
    lines: 25082-25126
    rows: |
      carriage  dynamic_load_50km  static_load_down  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair  static_moment_roll  mass
      unit      kN                 kN                kN*m                 kN*m                      kN*m               kN*m                    kN*m                kg
      HSR100HA  441                540               20.7                 105                       20.7               105                     24.1                32
      HSR100HB  441                540               20.7                 105                       20.7               105                     24.1                32
      HSR100HR  441                540               20.7                 105                       20.7               105                     24.1                32
      HSR120HA  540                653               27.5                 138                       27.5               138                     33.3                43
      HSR120HB  540                653               27.5                 138                       27.5               138                     33.3                43
      HSR120HR  540                653               27.5                 138                       27.5               138                     33.3                43
  - page: 189
    lines: 22767-22792
    rows: |
      rail        rail_width  rail_height  mass_per_length
      unit        mm          mm           kg/m
      HSR8 rail   8           6            0.3
      HSR10 rail  10          7            0.45
      HSR12 rail  12          11           0.83
  - page: 185
    lines: 21785-21969
    rows: |
      rail        rail_width  rail_height  mass_per_length
      unit        mm          mm           kg/m
      HSR15 rail  15          15           1.5
      HSR20 rail  20          18           2.3
      HSR25 rail  23          22           3.3
      HSR30 rail  28          26           4.8
      HSR35 rail  34          29           6.6
      HSR45 rail  45          38           11
      HSR55 rail  53          44           15.1
      HSR65 rail  63          53           22.5
      HSR85 rail  85          65           35.2
  - page: 199
    lines: 25082-25126
    rows: |
      rail         rail_width  rail_height  mass_per_length
      unit         mm          mm           kg/m
      HSR100 rail  100         70           49
      HSR120 rail  114         75           61
  - page: 200
    lines: 25347-25389
    rows: |
      rail         hole_pitch  end_distance  max_length
      unit         mm          mm            mm
      HSR8 rail    20          7.5           975
      HSR10 rail   25          10            995
      HSR12 rail   40          15            1240
      HSR15 rail   60          20            3000
      HSR20 rail   60          20            3000
      HSR25 rail   60          20            3000
      HSR30 rail   80          20            3000
      HSR35 rail   80          20            3000
      HSR45 rail   105         22.5          3090
      HSR55 rail   120         30            3060
      HSR65 rail   150         35            3000
      HSR85 rail   180         45            3000
      HSR100 rail  210         40            3000
      HSR120 rail  230         45            3000
  - page: 58
    lines: 6117-6121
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
  - page: 483
    lines: 57026-57051
    rows: |
      model  seal_drag
      unit   N
      HSR8   0.5
      HSR10  0.8
      HSR12  1.2
      HSR15  2.0
      HSR20  2.5
      HSR25  3.9
      HSR30  7.8
      HSR35  11.8
      HSR45  19.6
      HSR55  19.6
      HSR65  34.3
      HSR85  34.3
  - page: 450
    lines: 49805-49873
    rows: |
      model   parallelism_max  parallelism_max_preloaded
      unit    um               um
      HSR8    13               10
      HSR10   16               12
      HSR12   20               15
      HSR15   25               18
      HSR20   25               18
      HSR25   30               20
      HSR30   40               27
      HSR35   50               30
      HSR45   60               35
      HSR55   70               45
      HSR65   80               55
      HSR85   90               70
      HSR100  100              85
      HSR120  120              100
  - page: 453
    lines: 50283-50359
    rows: |
      model   height_offset_across  height_offset_spacing
      unit    um                    mm
      HSR8    11                    500
      HSR10   16                    500
      HSR12   20                    500
      HSR15   85                    500
      HSR20   50                    500
      HSR25   70                    500
      HSR30   90                    500
      HSR35   120                   500
      HSR45   140                   500
      HSR55   170                   500
      HSR65   200                   500
      HSR85   240                   500
      HSR100  280                   500
      HSR120  320                   500
  - page: 179
    lines: 21253-21253
    rows: |
      model  rolling_element
      unit   -
      all    ball
