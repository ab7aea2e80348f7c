# Model-transcribed. docs/library.md describes this format, and how the figures were checked.
vendor: THK
document: THK catalog 511RU, section A1
text: thk-lm-ru.md

# Order keys and classes: pages 70, 76, 96 and 494.
carriages:
  number: SHS(?P<size>\d+)(?P<style>[A-Z]+)
  series: SHS-{style}
  model: SHS{size}
  rail: SHS{size} rail
  traits:
    system_key: SHS{size}{style}<count>SS[preload]+<length>L[accuracy]<joined:T><pair:-II>
    sets_only: THK prints keys only for a rail with its carriages
    preloads: none= light=C1 medium=C0
    accuracies: normal= high=H precision=P
    choices: The SS stands for end and side seals. THK has further seals and scrapers for dirty places, which lengthen the carriage.
  exceptions:
    SHS15.*: {preloads: none= light=C1}
rails:
  series: SHS rail
  traits: {joined_rails: "THK joins rails for a longer travel, and marks the key with T"}

left_out:
  - No limit of speed or acceleration, no lowest temperature and no stiffness is printed.
  - The preloads are printed as clearances, not as forces.
  - Rails that are bolted from below.

tables:
  - page: 96
    lines: 10948-11064
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  thread
      unit      mm      mm     mm      mm                   mm                  -
      SHS15C    24      47     64.4    38                   30                  M5
      SHS15LC   24      47     79.4    38                   30                  M5
      SHS20C    30      63     79      53                   40                  M6
      SHS20LC   30      63     98      53                   40                  M6
      SHS25C    36      70     92      57                   45                  M8
      SHS25LC   36      70     109     57                   45                  M8
      SHS30C    42      90     106     72                   52                  M10
      SHS30LC   42      90     131     72                   52                  M10
      SHS35C    48      100    122     82                   62                  M10
      SHS35LC   48      100    152     82                   62                  M10
      SHS45C    60      120    140     100                  80                  M12
      SHS45LC   60      120    174     100                  80                  M12
      SHS55C    70      140    171     116                  95                  M14
      SHS55LC   70      140    213     116                  95                  M14
      SHS65C    90      170    221     142                  110                 M16
      SHS65LC   90      170    272     142                  110                 M16
  - page: 97
    lines: 11184-11347
    rows: |
      carriage  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_yaw  static_moment_pitch_pair  static_moment_yaw_pair  mass
      unit      kN                 kN                kN*m                kN*m                 kN*m               kN*m                      kN*m                    kg
      SHS15C    14.2               24.2              0.16                0.175                0.175              0.898                     0.898                   0.23
      SHS15LC   17.2               31.9              0.212               0.296                0.296              1.43                      1.43                    0.29
      SHS20C    22.3               38.4              0.361               0.334                0.334              1.75                      1.75                    0.46
      SHS20LC   28.1               50.3              0.473               0.568                0.568              2.8                       2.8                     0.61
      SHS25C    31.7               52.4              0.563               0.566                0.566              2.75                      2.75                    0.72
      SHS25LC   36.8               64.7              0.696               0.848                0.848              3.98                      3.98                    0.89
      SHS30C    44.8               66.6              0.865               0.786                0.786              4.08                      4.08                    1.34
      SHS30LC   54.2               88.8              1.15                1.36                 1.36               6.6                       6.6                     1.66
      SHS35C    62.3               96.6              1.53                1.38                 1.38               6.76                      6.76                    1.9
      SHS35LC   72.9               127               2.01                2.34                 2.34               10.9                      10.9                    2.54
      SHS45C    82.8               126               2.68                2.05                 2.05               10.1                      10.1                    3.24
      SHS45LC   100                166               3.53                3.46                 3.46               16.3                      16.3                    4.19
      SHS55C    128                197               4.9                 3.96                 3.96               19.3                      19.3                    5.35
      SHS55LC   161                259               6.44                6.68                 6.68               31.1                      31.1                    6.97
      SHS65C    205                320               9.4                 8.26                 8.26               40.4                      40.4                    10.7
      SHS65LC   253                408               11.9                13.3                 13.3               62.6                      62.6                    13.7
  - page: 98
    lines: 11407-11542
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  thread
      unit      mm      mm     mm      mm                   mm                  -
      SHS15V    24      34     64.4    26                   26                  M4
      SHS15LV   24      34     79.4    26                   34                  M4
      SHS20V    30      44     79      32                   36                  M5
      SHS20LV   30      44     98      32                   50                  M5
      SHS25V    36      48     92      35                   35                  M6
      SHS25LV   36      48     109     35                   50                  M6
      SHS30V    42      60     106     40                   40                  M8
      SHS30LV   42      60     131     40                   60                  M8
      SHS35V    48      70     122     50                   50                  M8
      SHS35LV   48      70     152     50                   72                  M8
      SHS45V    60      86     140     60                   60                  M10
      SHS45LV   60      86     174     60                   80                  M10
      SHS55V    70      100    171     75                   75                  M12
      SHS55LV   70      100    213     75                   95                  M12
      SHS65V    90      126    221     76                   70                  M16
      SHS65LV   90      126    272     76                   120                 M16
  - page: 99
    lines: 11664-11828
    rows: |
      carriage  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_yaw  static_moment_pitch_pair  static_moment_yaw_pair  mass
      unit      kN                 kN                kN*m                kN*m                 kN*m               kN*m                      kN*m                    kg
      SHS15V    14.2               24.2              0.16                0.175                0.175              0.898                     0.898                   0.19
      SHS15LV   17.2               31.9              0.212               0.296                0.296              1.43                      1.43                    0.22
      SHS20V    22.3               38.4              0.361               0.334                0.334              1.75                      1.75                    0.35
      SHS20LV   28.1               50.3              0.473               0.568                0.568              2.8                       2.8                     0.46
      SHS25V    31.7               52.4              0.563               0.566                0.566              2.75                      2.75                    0.54
      SHS25LV   36.8               64.7              0.696               0.848                0.848              3.98                      3.98                    0.67
      SHS30V    44.8               66.6              0.865               0.786                0.786              4.08                      4.08                    0.94
      SHS30LV   54.2               88.8              1.15                1.36                 1.36               6.6                       6.6                     1.16
      SHS35V    62.3               96.6              1.53                1.38                 1.38               6.76                      6.76                    1.4
      SHS35LV   72.9               127               2.01                2.34                 2.34               10.9                      10.9                    1.84
      SHS45V    82.8               126               2.68                2.05                 2.05               10.1                      10.1                    2.54
      SHS45LV   100                166               3.53                3.46                 3.46               16.3                      16.3                    3.19
      SHS55V    128                197               4.9                 3.96                 3.96               19.3                      19.3                    4.05
      SHS55LV   161                259               6.44                6.68                 6.68               31.1                      31.1                    5.23
      SHS65V    205                320               9.4                 8.26                 8.26               40.4                      40.4                    8.41
      SHS65LV   253                408               11.9                13.3                 13.3               62.6                      62.6                    10.7
  - page: 100
    lines: 11888-11987
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  thread
      unit      mm      mm     mm      mm                   mm                  -
      SHS15R    28      34     64.4    26                   26                  M4
      SHS25R    40      48     92      35                   35                  M6
      SHS25LR   40      48     109     35                   50                  M6
      SHS30R    45      60     106     40                   40                  M8
      SHS30LR   45      60     131     40                   60                  M8
      SHS35R    55      70     122     50                   50                  M8
      SHS35LR   55      70     152     50                   72                  M8
      SHS45R    70      86     140     60                   60                  M10
      SHS45LR   70      86     174     60                   80                  M10
      SHS55R    80      100    171     75                   75                  M12
      SHS55LR   80      100    213     75                   95                  M12
  - page: 101
    lines: 12106-12214
    rows: |
      carriage  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_yaw  static_moment_pitch_pair  static_moment_yaw_pair  mass
      unit      kN                 kN                kN*m                kN*m                 kN*m               kN*m                      kN*m                    kg
      SHS15R    14.2               24.2              0.16                0.175                0.175              0.898                     0.898                   0.22
      SHS25R    31.7               52.4              0.563               0.566                0.566              2.75                      2.75                    0.66
      SHS25LR   36.8               64.7              0.696               0.848                0.848              3.98                      3.98                    0.8
      SHS30R    44.8               66.6              0.865               0.786                0.786              4.08                      4.08                    1.04
      SHS30LR   54.2               88.8              1.15                1.36                 1.36               6.6                       6.6                     1.36
      SHS35R    62.3               96.6              1.53                1.38                 1.38               6.76                      6.76                    1.8
      SHS35LR   72.9               127               2.01                2.34                 2.34               10.9                      10.9                    2.34
      SHS45R    82.8               126               2.68                2.05                 2.05               10.1                      10.1                    3.24
      SHS45LR   100                166               3.53                3.46                 3.46               16.3                      16.3                    4.19
      SHS55R    128                197               4.9                 3.96                 3.96               19.3                      19.3                    5.05
      SHS55LR   161                259               6.44                6.68                 6.68               31.1                      31.1                    6.57
  - page: 97
    lines: 11180-11348
    rows: |
      rail        rail_width  rail_height  hole_pitch  max_length  mass_per_length
      unit        mm          mm           mm          mm          kg/m
      SHS15 rail  15          13           60          3000        1.3
      SHS20 rail  20          16.5         60          3000        2.3
      SHS25 rail  23          20           60          3000        3.2
      SHS30 rail  28          23           80          3000        4.5
      SHS35 rail  34          26           80          3000        6.2
      SHS45 rail  45          32           105         3090        10.4
      SHS55 rail  53          38           120         3060        14.5
      SHS65 rail  63          53           150         3000        23.7
  - page: 102
    lines: 12451-12459
    rows: |
      rail        end_distance
      unit        mm
      SHS15 rail  20
      SHS20 rail  20
      SHS25 rail  20
      SHS30 rail  20
      SHS35 rail  20
      SHS45 rail  22.5
      SHS55 rail  30
      SHS65 rail  35
  - page: 58
    lines: 6083-6092
    rows: |
      model  static_load_up  static_load_side
      unit   C0              C0
      all    1               1
  - page: 482
    lines: 56845-56862
    rows: |
      model  seal_drag
      unit   N
      SHS15  4.5
      SHS20  7.0
      SHS25  10.5
      SHS30  17.0
      SHS35  20.5
      SHS45  30.0
      SHS55  31.5
      SHS65  43.0
  - page: 450
    lines: 49826-49857
    rows: |
      model  parallelism_max  parallelism_max_preloaded
      unit   um               um
      SHS15  25               18
      SHS20  25               18
      SHS25  30               20
      SHS30  40               27
      SHS35  50               30
      SHS45  60               35
      SHS55  70               45
      SHS65  80               55
  - page: 453
    lines: 50284-50343
    rows: |
      model  height_offset_across  height_offset_spacing
      unit   um                    mm
      SHS15  85                    500
      SHS20  50                    500
      SHS25  70                    500
      SHS30  90                    500
      SHS35  120                   500
      SHS45  140                   500
      SHS55  170                   500
      SHS65  200                   500
  - page: 66
    lines: 7104-7109
    rows: |
      model  temperature_max
      unit   degC
      all    80
  - page: 92
    lines: 10752-10752
    rows: |
      model  rolling_element
      unit   -
      all    ball
