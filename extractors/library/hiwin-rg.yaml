# Model-transcribed. docs/library.md describes this format, and how the figures were checked.
vendor: HIWIN
document: HIWIN catalog G99TE20-1808
published: 2018
text: hiwin-general-en.md

# Order keys and classes: pages 147 to 151.
carriages:
  number: RG(?P<body>[HLW])(?P<size>\d+)(?P<style>[A-Z]{2})
  series: RG{body}-{style}
  model: RG{size}
  rail: RGR{size}R
  traits:
    order_number: RG{body}{size}{style}[preload][accuracy]
    system_key: RG{body}{size}{style}<count>R<length>[preload][accuracy]<pair:II>
    preloads: light=Z0 medium=ZA heavy=ZB
    carriage_preloads: light=Z0 medium=ZA
    accuracies: &accuracies high=H precision=P
    choices: The keys are for end and bottom seals. Add +ZZ for scrapers, +DD for double seals, or +KK for both; each lengthens the carriage.
rails:
  series: RGR-R
  traits:
    rail_key: RGR{size}R<length>[accuracy]
    accuracies: *accuracies
    joined_rails: HIWIN butts rails for a longer travel

left_out:
  - No limit of speed or acceleration, no lowest temperature, no stiffness and no rating of two carriages is printed.
  - Rails that are bolted from below.
  - The spacing of the two middle holes, and the height offset of two rails, which is printed as a formula.

tables:
  - page: 161
    lines: 20603-20858
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  thread  dynamic_load_100km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_yaw  mass
      unit      mm      mm     mm      mm                   mm                  -       kN                  kN                kN*m                kN*m                 kN*m               kg
      RGH15CA   28      34     68      26                   26                  M4      11.3                24                0.311               0.173                0.173              0.20
      RGH20CA   34      44     86      32                   36                  M5      21.3                46.7              0.647               0.46                 0.46               0.40
      RGH20HA   34      44     106     32                   50                  M5      26.9                63                0.872               0.837                0.837              0.53
      RGH25CA   40      48     97.9    35                   35                  M6      27.7                57.1              0.758               0.605                0.605              0.61
      RGH25HA   40      48     114.4   35                   50                  M6      33.9                73.4              0.975               0.991                0.991              0.75
      RGH30CA   45      60     109.8   40                   40                  M8      39.1                82.1              1.445               1.06                 1.06               0.90
      RGH30HA   45      60     131.8   40                   60                  M8      48.1                105               1.846               1.712                1.712              1.16
      RGH35CA   55      70     124     50                   50                  M8      57.9                105.2             2.17                1.44                 1.44               1.57
      RGH35HA   55      70     151.5   50                   72                  M8      73.1                142               2.93                2.6                  2.6                2.06
      RGH45CA   70      86     153.2   60                   60                  M10     92.6                178.8             4.52                3.05                 3.05               3.18
      RGH45HA   70      86     187     60                   80                  M10     116                 230.9             6.33                5.47                 5.47               4.13
      RGH55CA   80      100    183.7   75                   75                  M12     130.5               252               8.01                5.4                  5.4                4.89
      RGH55HA   80      100    232     75                   95                  M12     167.8               348               11.15               10.25                10.25              6.68
      RGH65CA   90      126    232     76                   70                  M16     213                 411.6             16.20               11.59                11.59              8.89
      RGH65HA   90      126    295     76                   120                 M16     275.3               572.7             22.55               22.17                22.17              12.13
  - page: 162
    lines: 20948-21188
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  thread  dynamic_load_100km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_yaw  mass
      unit      mm      mm     mm      mm                   mm                  -       kN                  kN                kN*m                kN*m                 kN*m               kg
      RGL15CA   24      34     68      26                   26                  M4      11.3                24                0.311               0.173                0.173              0.15
      RGL20CA   30      44     86      32                   36                  M5      21.3                46.7              0.647               0.46                 0.46               0.32
      RGL20HA   30      44     106     32                   50                  M5      26.9                63                0.872               0.837                0.837              0.42
      RGL25CA   36      48     97.9    35                   35                  M6      27.7                57.1              0.758               0.605                0.605              0.51
      RGL25HA   36      48     114.4   35                   50                  M6      33.9                73.4              0.975               0.991                0.991              0.63
      RGL30CA   42      60     109.8   40                   40                  M8      39.1                82.1              1.445               1.06                 1.06               0.80
      RGL30HA   42      60     131.8   40                   60                  M8      48.1                105               1.846               1.712                1.712              1.03
      RGL35CA   48      70     124     50                   50                  M8      57.9                105.2             2.17                1.44                 1.44               1.27
      RGL35HA   48      70     151.5   50                   72                  M8      73.1                142               2.93                2.6                  2.6                1.65
      RGL45CA   60      86     153.2   60                   60                  M10     92.6                178.8             4.52                3.05                 3.05               2.47
      RGL45HA   60      86     187     60                   80                  M10     116                 230.9             6.33                5.47                 5.47               3.20
      RGL55CA   70      100    183.7   75                   75                  M12     130.5               252               8.01                5.4                  5.4                3.91
      RGL55HA   70      100    232     75                   95                  M12     167.8               348               11.15               10.25                10.25              5.32
  - page: 163
    lines: 21281-21544
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  thread  dynamic_load_100km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_yaw  mass
      unit      mm      mm     mm      mm                   mm                  -       kN                  kN                kN*m                kN*m                 kN*m               kg
      RGW15CC   24      47     68      38                   30                  M5      11.3                24                0.311               0.173                0.173              0.22
      RGW20CC   30      63     86      53                   40                  M6      21.3                46.7              0.647               0.46                 0.46               0.47
      RGW20HC   30      63     106     53                   40                  M6      26.9                63                0.872               0.837                0.837              0.63
      RGW25CC   36      70     97.9    57                   45                  M8      27.7                57.1              0.758               0.605                0.605              0.72
      RGW25HC   36      70     114.4   57                   45                  M8      33.9                73.4              0.975               0.991                0.991              0.91
      RGW30CC   42      90     109.8   72                   52                  M10     39.1                82.1              1.445               1.06                 1.06               1.16
      RGW30HC   42      90     131.8   72                   52                  M10     48.1                105               1.846               1.712                1.712              1.52
      RGW35CC   48      100    124     82                   62                  M10     57.9                105.2             2.17                1.44                 1.44               1.75
      RGW35HC   48      100    151.5   82                   62                  M10     73.1                142               2.93                2.6                  2.6                2.40
      RGW45CC   60      120    153.2   100                  80                  M12     92.6                178.8             4.52                3.05                 3.05               3.43
      RGW45HC   60      120    187     100                  80                  M12     116                 230.9             6.33                5.47                 5.47               4.57
      RGW55CC   70      140    183.7   116                  95                  M14     130.5               252               8.01                5.4                  5.4                5.43
      RGW55HC   70      140    232     116                  95                  M14     167.8               348               11.15               10.25                10.25              7.61
      RGW65CC   90      170    232     142                  110                 M16     213                 411.6             16.20               11.59                11.59              11.63
      RGW65HC   90      170    295     142                  110                 M16     275.3               572.7             22.55               22.17                22.17              16.58
  - page: 161
    lines: 20603-20858
    rows: |
      rail    rail_width  rail_height  hole_pitch  end_distance  mass_per_length  rail_screw
      unit    mm          mm           mm          mm            kg/m             -
      RGR15R  15          16.5         30          20            1.8              M4
      RGR20R  20          21           30          20            2.76             M5
      RGR25R  23          23.6         30          20            3.08             M6
      RGR30R  28          28           40          20            4.41             M8
      RGR35R  34          30.2         40          20            6.06             M8
      RGR45R  45          38           52.5        22.5          9.97             M12
      RGR55R  53          44           60          30            13.98            M14
      RGR65R  63          53           75          35            20.22            M16
  - page: 160
    lines: 20487-20495
    rows: |
      rail    max_length
      unit    mm
      RGR15R  4000
      RGR20R  4000
      RGR25R  4000
      RGR30R  4000
      RGR35R  4000
      RGR45R  4000
      RGR55R  4000
      RGR65R  4000
  - page: 156
    lines: 20099-20121
    rows: |
      model  seal_drag
      unit   N/seal
      RG15   1.96
      RG20   2.45
      RG25   2.74
      RG30   3.31
  - page: 156
    lines: 20099-20121
    rows: |
      model  seal_drag
      unit   N/seal
      RG35   3.53
      RG45   4.21
      RG55   5.09
      RG65   6.66
  - page: 157
    lines: 20141-20177
    rows: |
      model  parallelism_max  parallelism_max_preloaded
      unit   um               um
      RG15   5                3
      RG20   8                4
      RG25   9                5
      RG30   11               6
      RG35   14               7
      RG45   17               9
      RG55   21               11
      RG65   27               14
  - page: 151
    lines: 19490-19504
    rows: |
      model  preload_light  preload_medium  preload_heavy
      unit   C              C               C
      all    0.04           0.09            0.14
  - page: 145
    lines: 18940-18942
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
  - page: 145
    lines: 18940-18940
    rows: |
      model  rolling_element
      unit   -
      all    roller
