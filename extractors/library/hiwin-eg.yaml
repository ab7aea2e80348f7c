# Model-transcribed. docs/library.md describes this format, and how the figures were checked.
vendor: HIWIN
document: HIWIN catalog G99TE20-1808
published: 2018
text: hiwin-general-en.md

# Order keys and classes: pages 43 to 47.
carriages:
  number: EG(?P<body>[HW])(?P<size>\d+)(?P<style>[A-Z]{2})
  series: EG{body}-{style}
  model: EG{size}
  rail: EGR{size}R
  traits:
    order_number: EG{body}{size}{style}[preload][accuracy]
    system_key: EG{body}{size}{style}<count>R<length>[preload][accuracy]<pair:II>
    preloads: light=Z0 medium=ZA heavy=ZB
    carriage_preloads: light=Z0 medium=ZA
    accuracies: &accuracies normal=C high=H precision=P
    choices: The keys are for end and bottom seals. Add +ZZ for scrapers, +DD for double seals, or +KK for both; each lengthens the carriage.
rails:
  series: EGR-R
  traits:
    rail_key: EGR{size}R<length>[accuracy]
    accuracies: *accuracies
    joined_rails: HIWIN butts rails for a longer travel

left_out:
  - No limit of speed or acceleration, no lowest temperature, no stiffness and no rating of two carriages is printed.
  - Rails that are bolted from below.
  - The rails EGR15U and EGR30U, which have larger holes.
  - The height offset of two rails, since its spacing is only a bare number in a drawing.

tables:
  - page: 55
    lines: 6516-6714
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  hole_count  thread  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_yaw  mass
      unit      mm      mm     mm      mm                   mm                  -           -       kN                 kN                kN*m                kN*m                 kN*m               kg
      EGH15SA   24      34     40.1    26                   -                   2           M4      5.35               9.40              0.08                0.04                 0.04               0.09
      EGH15CA   24      34     56.8    26                   26                  -           M4      7.83               16.19             0.13                0.10                 0.10               0.15
      EGH20SA   28      42     50      32                   -                   2           M5      7.23               12.74             0.13                0.06                 0.06               0.15
      EGH20CA   28      42     69.1    32                   32                  -           M5      10.31              21.13             0.22                0.16                 0.16               0.24
      EGH25SA   33      48     59.1    35                   -                   2           M6      11.40              19.50             0.23                0.12                 0.12               0.25
      EGH25CA   33      48     82.6    35                   35                  -           M6      16.27              32.40             0.38                0.32                 0.32               0.41
      EGH30SA   42      60     69.5    40                   -                   2           M8      16.42              28.10             0.40                0.21                 0.21               0.45
      EGH30CA   42      60     98.1    40                   40                  -           M8      23.70              47.46             0.68                0.55                 0.55               0.76
      EGH35SA   48      70     75      50                   -                   2           M8      22.66              37.38             0.56                0.31                 0.31               0.66
      EGH35CA   48      70     108     50                   50                  -           M8      33.35              64.84             0.98                0.69                 0.69               1.13
  - page: 56
    lines: 6818-7010
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  hole_count  thread  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_yaw  mass
      unit      mm      mm     mm      mm                   mm                  -           -       kN                 kN                kN*m                kN*m                 kN*m               kg
      EGW15SA   24      52     40.1    41                   -                   2           M5      5.35               9.40              0.08                0.04                 0.04               0.12
      EGW15CA   24      52     56.8    41                   26                  -           M5      7.83               16.19             0.13                0.10                 0.10               0.21
      EGW20SA   28      59     50      49                   -                   2           M6      7.23               12.74             0.13                0.06                 0.06               0.19
      EGW20CA   28      59     69.1    49                   32                  -           M6      10.31              21.13             0.22                0.16                 0.16               0.32
      EGW25SA   33      73     59.1    60                   -                   2           M8      11.40              19.50             0.23                0.12                 0.12               0.35
      EGW25CA   33      73     82.6    60                   35                  -           M8      16.27              32.40             0.38                0.32                 0.32               0.59
      EGW30SA   42      90     69.5    72                   -                   2           M10     16.42              28.10             0.40                0.21                 0.21               0.62
      EGW30CA   42      90     98.1    72                   40                  -           M10     23.70              47.46             0.68                0.55                 0.55               1.04
      EGW35SA   48      100    75      82                   -                   2           M10     22.66              37.38             0.56                0.31                 0.31               0.84
      EGW35CA   48      100    108     82                   50                  -           M10     33.35              64.84             0.98                0.69                 0.69               1.45
  - page: 57
    lines: 7071-7254
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  hole_count  through_hole  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_yaw  mass
      unit      mm      mm     mm      mm                   mm                  -           mm            kN                 kN                kN*m                kN*m                 kN*m               kg
      EGW15SB   24      52     40.1    41                   -                   2           4.5           5.35               9.40              0.08                0.04                 0.04               0.12
      EGW15CB   24      52     56.8    41                   26                  -           4.5           7.83               16.19             0.13                0.10                 0.10               0.21
      EGW20SB   28      59     50      49                   -                   2           5.5           7.23               12.74             0.13                0.06                 0.06               0.19
      EGW20CB   28      59     69.1    49                   32                  -           5.5           10.31              21.13             0.22                0.16                 0.16               0.32
      EGW25SB   33      73     59.1    60                   -                   2           7             11.40              19.50             0.23                0.12                 0.12               0.35
      EGW25CB   33      73     82.6    60                   35                  -           7             16.27              32.40             0.38                0.32                 0.32               0.59
      EGW30SB   42      90     69.5    72                   -                   2           9             16.42              28.10             0.40                0.21                 0.21               0.62
      EGW30CB   42      90     98.1    72                   40                  -           9             23.70              47.46             0.68                0.55                 0.55               1.04
      EGW35SB   48      100    75      82                   -                   2           9             22.66              37.38             0.56                0.31                 0.31               0.84
      EGW35CB   48      100    108     82                   50                  -           9             33.35              64.84             0.98                0.69                 0.69               1.45
  - page: 55
    lines: 6516-6714
    rows: |
      rail    rail_width  rail_height  hole_pitch  end_distance  mass_per_length  rail_screw
      unit    mm          mm           mm          mm            kg/m             -
      EGR15R  15          12.5         60          20            1.25             M3
      EGR20R  20          15.5         60          20            2.08             M5
      EGR25R  23          18           60          20            2.67             M6
      EGR30R  28          23           80          20            4.35             M6
      EGR35R  34          27.5         80          20            6.14             M8
  - page: 54
    lines: 6391-6396
    rows: |
      rail    max_length
      unit    mm
      EGR15R  4000
      EGR20R  4000
      EGR25R  4000
      EGR30R  4000
      EGR35R  4000
  - page: 52
    lines: 6180-6196
    rows: |
      model  seal_drag
      unit   N/seal
      EG15   0.98
      EG20   0.98
      EG25   0.98
      EG30   1.47
      EG35   1.96
  - page: 52
    lines: 6152-6179
    rows: |
      model  parallelism_max  parallelism_max_preloaded
      unit   um               um
      EG15   25               18
      EG20   25               18
      EG25   30               20
      EG30   40               27
      EG35   50               30
  - page: 47
    lines: 5710-5728
    rows: |
      model  preload_light  preload_medium  preload_heavy
      unit   C              C               C
      all    0.02           0.05            0.08
  - page: 42
    lines: 5244-5245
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
  - page: 42
    lines: 5265-5265
    rows: |
      model  rolling_element
      unit   -
      all    ball
