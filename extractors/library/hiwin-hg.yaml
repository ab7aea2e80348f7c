# Model-transcribed. docs/library.md describes this format, and how the figures were checked.
vendor: HIWIN
document: HIWIN catalog G99TE20-1808
published: 2018
text: hiwin-general-en.md

# Order keys and classes: pages 21 to 26.
carriages:
  number: HG(?P<body>[HLW])(?P<size>\d+)(?P<style>[A-Z]{2})
  series: HG{body}-{style}
  model: HG{size}
  rail: HGR{size}R
  traits:
    order_number: HG{body}{size}{style}[preload][accuracy]
    system_key: HG{body}{size}{style}<count>R<length>[preload][accuracy]<pair:II>
    preloads: light=Z0 medium=ZA heavy=ZB
    carriage_preloads: light=Z0 medium=ZA
    accuracies: &accuracies normal=C high=H precision=P
    choices: The keys are for end and bottom seals. Add +ZZ for scrapers, +DD for double seals, or +KK for both; each lengthens the carriage.
rails:
  series: HGR-R
  traits:
    rail_key: HGR{size}R<length>[accuracy]
    accuracies: *accuracies
    joined_rails: HIWIN butts rails for a longer travel

left_out:
  - No limit of speed or acceleration, no lowest temperature, no stiffness and no rating of two carriages is printed.
  - Rails that are bolted from below.
  - The height offset of two rails, since the text does not give the spacing for which it holds.

tables:
  - page: 36
    lines: 3503-3773
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  thread  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_yaw  mass
      unit      mm      mm     mm      mm                   mm                  -       kN                 kN                kN*m                kN*m                 kN*m               kg
      HGH15CA   28      34     61.4    26                   26                  M4      14.7               23.47             0.12                0.10                 0.10               0.18
      HGH20CA   30      44     77.5    32                   36                  M5      27.1               36.68             0.27                0.20                 0.20               0.30
      HGH20HA   30      44     92.2    32                   50                  M5      32.7               47.96             0.35                0.35                 0.35               0.39
      HGH25CA   40      48     84      35                   35                  M6      34.9               52.82             0.42                0.33                 0.33               0.51
      HGH25HA   40      48     104.6   35                   50                  M6      42.2               69.07             0.56                0.57                 0.57               0.69
      HGH30CA   45      60     97.4    40                   40                  M8      48.5               71.87             0.66                0.53                 0.53               0.88
      HGH30HA   45      60     120.4   40                   60                  M8      58.6               93.99             0.88                0.92                 0.92               1.16
      HGH35CA   55      70     112.4   50                   50                  M8      64.6               93.88             1.16                0.81                 0.81               1.45
      HGH35HA   55      70     138.2   50                   72                  M8      77.9               122.77            1.54                1.40                 1.40               1.92
      HGH45CA   70      86     139.4   60                   60                  M10     103.8              146.71            1.98                1.55                 1.55               2.73
      HGH45HA   70      86     171.2   60                   80                  M10     125.3              191.85            2.63                2.68                 2.68               3.61
      HGH55CA   80      100    166.7   75                   75                  M12     153.2              211.23            3.69                2.64                 2.64               4.17
      HGH55HA   80      100    204.8   75                   95                  M12     184.9              276.23            4.88                4.57                 4.57               5.49
      HGH65CA   90      126    200.2   76                   70                  M16     213.2              287.48            6.65                4.27                 4.27               7.00
      HGH65HA   90      126    259.6   76                   120                 M16     277.8              420.17            9.38                7.38                 7.38               9.82
  - page: 37
    lines: 3859-4067
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  thread  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_yaw  mass
      unit      mm      mm     mm      mm                   mm                  -       kN                 kN                kN*m                kN*m                 kN*m               kg
      HGL15CA   24      34     61.4    26                   26                  M4      14.7               23.47             0.12                0.10                 0.10               0.14
      HGL25CA   36      48     84      35                   35                  M6      34.9               52.82             0.42                0.33                 0.33               0.42
      HGL25HA   36      48     104.6   35                   50                  M6      42.2               69.07             0.56                0.57                 0.57               0.57
      HGL30CA   42      60     97.4    40                   40                  M8      48.5               71.87             0.66                0.53                 0.53               0.78
      HGL30HA   42      60     120.4   40                   60                  M8      58.6               93.99             0.88                0.92                 0.92               1.03
      HGL35CA   48      70     112.4   50                   50                  M8      64.6               93.88             1.16                0.81                 0.81               1.14
      HGL35HA   48      70     138.2   50                   72                  M8      77.9               122.77            1.54                1.40                 1.40               1.52
      HGL45CA   60      86     139.4   60                   60                  M10     103.8              146.71            1.98                1.55                 1.55               2.08
      HGL45HA   60      86     171.2   60                   80                  M10     125.3              191.85            2.63                2.68                 2.68               2.75
      HGL55CA   70      100    166.7   75                   75                  M12     153.2              211.23            3.69                2.64                 2.64               3.25
      HGL55HA   70      100    204.8   75                   95                  M12     184.9              276.23            4.88                4.57                 4.57               4.27
  - page: 38
    lines: 4162-4425
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  thread  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_yaw  mass
      unit      mm      mm     mm      mm                   mm                  -       kN                 kN                kN*m                kN*m                 kN*m               kg
      HGW15CA   24      47     61.4    38                   30                  M5      14.7               23.47             0.12                0.10                 0.10               0.17
      HGW20CA   30      63     77.5    53                   40                  M6      27.1               36.68             0.27                0.20                 0.20               0.40
      HGW20HA   30      63     92.2    53                   40                  M6      32.7               47.96             0.35                0.35                 0.35               0.52
      HGW25CA   36      70     84      57                   45                  M8      34.9               52.82             0.42                0.33                 0.33               0.59
      HGW25HA   36      70     104.6   57                   45                  M8      42.2               69.07             0.56                0.57                 0.57               0.80
      HGW30CA   42      90     97.4    72                   52                  M10     48.5               71.87             0.66                0.53                 0.53               1.09
      HGW30HA   42      90     120.4   72                   52                  M10     58.6               93.99             0.88                0.92                 0.92               1.44
      HGW35CA   48      100    112.4   82                   62                  M10     64.6               93.88             1.16                0.81                 0.81               1.56
      HGW35HA   48      100    138.2   82                   62                  M10     77.9               122.77            1.54                1.40                 1.40               2.06
      HGW45CA   60      120    139.4   100                  80                  M12     103.8              146.71            1.98                1.55                 1.55               2.79
      HGW45HA   60      120    171.2   100                  80                  M12     125.3              191.85            2.63                2.68                 2.68               3.69
      HGW55CA   70      140    166.7   116                  95                  M14     153.2              211.23            3.69                2.64                 2.64               4.52
      HGW55HA   70      140    204.8   116                  95                  M14     184.9              276.23            4.88                4.57                 4.57               5.96
      HGW65CA   90      170    200.2   142                  110                 M16     213.2              287.48            6.65                4.27                 4.27               9.17
      HGW65HA   90      170    259.6   142                  110                 M16     277.8              420.17            9.38                7.38                 7.38               12.89
  - page: 39
    lines: 4514-4779
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  through_hole  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_yaw  mass
      unit      mm      mm     mm      mm                   mm                  mm            kN                 kN                kN*m                kN*m                 kN*m               kg
      HGW15CB   24      47     61.4    38                   30                  4.5           14.7               23.47             0.12                0.10                 0.10               0.17
      HGW20CB   30      63     77.5    53                   40                  6             27.1               36.68             0.27                0.20                 0.20               0.40
      HGW20HB   30      63     92.2    53                   40                  6             32.7               47.96             0.35                0.35                 0.35               0.52
      HGW25CB   36      70     84      57                   45                  7             34.9               52.82             0.42                0.33                 0.33               0.59
      HGW25HB   36      70     104.6   57                   45                  7             42.2               69.07             0.56                0.57                 0.57               0.80
      HGW30CB   42      90     97.4    72                   52                  9             48.5               71.87             0.66                0.53                 0.53               1.09
      HGW30HB   42      90     120.4   72                   52                  9             58.6               93.99             0.88                0.92                 0.92               1.44
      HGW35CB   48      100    112.4   82                   62                  9             64.6               93.88             1.16                0.81                 0.81               1.56
      HGW35HB   48      100    138.2   82                   62                  9             77.9               122.77            1.54                1.40                 1.40               2.06
      HGW45CB   60      120    139.4   100                  80                  11            103.8              146.71            1.98                1.55                 1.55               2.79
      HGW45HB   60      120    171.2   100                  80                  11            125.3              191.85            2.63                2.68                 2.68               3.69
      HGW55CB   70      140    166.7   116                  95                  14            153.2              211.23            3.69                2.64                 2.64               4.52
      HGW55HB   70      140    204.8   116                  95                  14            184.9              276.23            4.88                4.57                 4.57               5.96
      HGW65CB   90      170    200.2   142                  110                 16            213.2              287.48            6.65                4.27                 4.27               9.17
      HGW65HB   90      170    259.6   142                  110                 16            277.8              420.17            9.38                7.38                 7.38               12.89
  - page: 40
    lines: 4869-5130
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  thread  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_yaw  mass
      unit      mm      mm     mm      mm                   mm                  -       kN                 kN                kN*m                kN*m                 kN*m               kg
      HGW15CC   24      47     61.4    38                   30                  M5      14.7               23.47             0.12                0.10                 0.10               0.17
      HGW20CC   30      63     77.5    53                   40                  M6      27.1               36.68             0.27                0.20                 0.20               0.40
      HGW20HC   30      63     92.2    53                   40                  M6      32.7               47.96             0.35                0.35                 0.35               0.52
      HGW25CC   36      70     84      57                   45                  M8      34.9               52.82             0.42                0.33                 0.33               0.59
      HGW25HC   36      70     104.6   57                   45                  M8      42.2               69.07             0.56                0.57                 0.57               0.80
      HGW30CC   42      90     97.4    72                   52                  M10     48.5               71.87             0.66                0.53                 0.53               1.09
      HGW30HC   42      90     120.4   72                   52                  M10     58.6               93.99             0.88                0.92                 0.92               1.44
      HGW35CC   48      100    112.4   82                   62                  M10     64.6               93.88             1.16                0.81                 0.81               1.56
      HGW35HC   48      100    138.2   82                   62                  M10     77.9               122.77            1.54                1.40                 1.40               2.06
      HGW45CC   60      120    139.4   100                  80                  M12     103.8              146.71            1.98                1.55                 1.55               2.79
      HGW45HC   60      120    171.2   100                  80                  M12     125.3              191.85            2.63                2.68                 2.68               3.69
      HGW55CC   70      140    166.7   116                  95                  M14     153.2              211.23            3.69                2.64                 2.64               4.52
      HGW55HC   70      140    204.8   116                  95                  M14     184.9              276.23            4.88                4.57                 4.57               5.96
      HGW65CC   90      170    200.2   142                  110                 M16     213.2              287.48            6.65                4.27                 4.27               9.17
      HGW65HC   90      170    259.6   142                  110                 M16     277.8              420.17            9.38                7.38                 7.38               12.89
  - page: 36
    lines: 3503-3773
    rows: |
      rail    rail_width  rail_height  hole_pitch  end_distance  mass_per_length  rail_screw
      unit    mm          mm           mm          mm            kg/m             -
      HGR15R  15          15           60          20            1.45             M4
      HGR20R  20          17.5         60          20            2.21             M5
      HGR25R  23          22           60          20            3.21             M6
      HGR30R  28          26           80          20            4.47             M8
      HGR35R  34          29           80          20            6.30             M8
      HGR45R  45          38           105         22.5          10.41            M12
      HGR55R  53          44           120         30            15.08            M14
      HGR65R  63          53           150         35            21.18            M16
  - page: 35
    lines: 3410-3418
    rows: |
      rail    max_length
      unit    mm
      HGR15R  4000
      HGR20R  4000
      HGR25R  4000
      HGR30R  4000
      HGR35R  4000
      HGR45R  4000
      HGR55R  4000
      HGR65R  4000
  - page: 33
    lines: 3101-3125
    rows: |
      model  seal_drag
      unit   N/seal
      HG15   1.18
      HG20   1.57
      HG25   1.96
      HG30   2.65
  - page: 33
    lines: 3101-3125
    rows: |
      model  seal_drag
      unit   N/seal
      HG35   3.04
      HG45   3.83
      HG55   4.61
      HG65   5.79
  - page: 33
    lines: 3062-3100
    rows: |
      model  parallelism_max  parallelism_max_preloaded
      unit   um               um
      HG15   25               13
      HG20   25               18
      HG25   30               20
      HG30   40               27
      HG35   50               30
      HG45   60               35
      HG55   70               45
      HG65   80               55
  - page: 26
    lines: 2401-2427
    rows: |
      model  preload_light  preload_medium  preload_heavy
      unit   C              C               C
      all    0.02           0.07            0.12
  - page: 20
    lines: 1744-1745
    rows: |
      model  static_load_up  static_load_side
      unit   C0              C0
      all    1               1
  - page: 17
    lines: 1154-1156
    rows: |
      model  temperature_max
      unit   degC
      all    100
  - page: 20
    lines: 1727-1727
    rows: |
      model  rolling_element
      unit   -
      all    ball
