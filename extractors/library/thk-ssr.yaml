# Model-transcribed. docs/library.md describes this format, and how the figures were checked.
vendor: THK
document: THK catalog 511RU, section A1
text: thk-lm-ru.md

# Order keys and classes: pages 70, 76, 108, 109 and 494.
carriages:
  number: SSR(?P<size>\d+)(?P<style>X[A-Z]+)
  series: SSR-{style}
  model: SSR{size}
  rail: SSR{size} rail
  traits:
    system_key: SSR{size}{style}<count>UU[preload]+<length>L[accuracy]<joined:T><pair:-II>
    sets_only: THK prints keys only for a rail with its carriages
    preloads: none= light=C1
    accuracies: normal= high=H precision=P
    choices: The UU stands for end seals. THK has further seals for dirty places, and some of them lengthen the carriage.
  exceptions:
    # Without the Y, these rails have smaller holes than the table shows.
    SSR(15|25).*: {system_key: 'SSR{size}{style}<count>UU[preload]+<length>LY[accuracy]<joined:T><pair:-II>'}
rails:
  series: SSR rail
  traits: {joined_rails: "THK joins rails for a longer travel, and marks the key with T"}

left_out:
  - No limit of speed or acceleration, no lowest temperature and no stiffness is printed.
  - The preloads are printed as clearances, not as forces.
  - Rails that are bolted from below.
  - The stainless carriages, which share these rows but have shorter rails.
  - The class C0, which one key lists and the table of classes does not. The tolerances with preload are those of C1.

tables:
  - page: 108
    lines: 12705-12762
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  thread
      unit      mm      mm     mm      mm                   mm                  -
      SSR15XW   24      34     56.9    26                   26                  M4
      SSR20XW   28      42     66.5    32                   32                  M5
      SSR25XW   33      48     83      35                   35                  M6
      SSR30XW   42      60     97      40                   40                  M8
      SSR35XW   48      70     110.9   50                   50                  M8
  - page: 109
    lines: 12886-12926
    rows: |
      carriage  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_yaw  static_moment_pitch_pair  static_moment_yaw_pair  mass
      unit      kN                 kN                kN*m                kN*m                 kN*m               kN*m                      kN*m                    kg
      SSR15XW   14.7               16.5              0.0962              0.0792               0.0486             0.44                      0.274                   0.15
      SSR20XW   19.6               23.4              0.18                0.138                0.0847             0.723                     0.448                   0.25
      SSR25XW   31.5               36.4              0.33                0.258                0.158              1.42                      0.884                   0.4
      SSR30XW   46.5               52.7              0.571               0.446                0.274              2.4                       1.49                    0.8
      SSR35XW   64.6               71.6              0.936               0.711                0.437              3.72                      2.31                    1.1
  - page: 110
    lines: 12970-13038
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_count  thread
      unit      mm      mm     mm      mm                   -           -
      SSR15XV   24      34     40.3    26                   2           M4
      SSR20XV   28      42     47.7    32                   2           M5
      SSR25XV   33      48     60      35                   2           M6
  - page: 111
    lines: 13168-13191
    rows: |
      carriage  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_yaw  static_moment_pitch_pair  static_moment_yaw_pair  mass
      unit      kN                 kN                kN*m                kN*m                 kN*m               kN*m                      kN*m                    kg
      SSR15XV   9.1                9.7               0.0562              0.0303               0.0189             0.192                     0.122                   0.08
      SSR20XV   13.4               14.4              0.111               0.0523               0.0326             0.336                     0.213                   0.14
      SSR25XV   21.7               22.5              0.204               0.104                0.0652             0.661                     0.419                   0.23
  - page: 112
    lines: 13273-13311
    rows: |
      carriage  height  width  length  hole_spacing_across  hole_spacing_along  through_hole
      unit      mm      mm     mm      mm                   mm                  mm
      SSR15XTB  24      52     56.9    41                   26                  4.5
      SSR20XTB  28      59     66.5    49                   32                  5.5
      SSR25XTB  33      73     83      60                   35                  7
  - page: 113
    lines: 13437-13455
    rows: |
      carriage  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_yaw  static_moment_pitch_pair  static_moment_yaw_pair  mass
      unit      kN                 kN                kN*m                kN*m                 kN*m               kN*m                      kN*m                    kg
      SSR15XTB  14.7               16.5              0.0962              0.0792               0.0486             0.44                      0.274                   0.19
      SSR20XTB  19.6               23.4              0.18                0.138                0.0847             0.723                     0.448                   0.31
      SSR25XTB  31.5               36.4              0.33                0.258                0.158              1.42                      0.884                   0.53
  - page: 109
    lines: 12880-12927
    rows: |
      rail        rail_width  rail_height  hole_pitch  max_length  mass_per_length
      unit        mm          mm           mm          mm          kg/m
      SSR15 rail  15          12.5         60          3000        1.2
      SSR20 rail  20          15.5         60          3000        2.1
      SSR25 rail  23          18           60          3000        2.7
      SSR30 rail  28          23           80          3000        4.3
      SSR35 rail  34          27.5         80          3000        6.4
  - page: 109
    lines: 12941-12956
    rows: |
      rail        rail_screw
      unit        -
      SSR15 rail  M4
      SSR25 rail  M6
  - page: 114
    lines: 13686-13691
    rows: |
      rail        end_distance
      unit        mm
      SSR15 rail  20
      SSR20 rail  20
      SSR25 rail  20
      SSR30 rail  20
      SSR35 rail  20
  - page: 58
    lines: 6215-6220
    rows: |
      model  static_load_up  static_load_side
      unit   C0              C0
      all    0.50            0.43
  - page: 482
    lines: 56863-56874
    rows: |
      model  seal_drag
      unit   N
      SSR15  2.0
      SSR20  2.6
      SSR25  3.5
      SSR30  4.9
      SSR35  6.3
  - page: 450
    lines: 49895-49914
    rows: |
      model  parallelism_max  parallelism_max_preloaded
      unit   um               um
      SSR15  35               25
      SSR20  40               30
      SSR25  50               35
      SSR30  60               40
      SSR35  70               50
  - page: 453
    lines: 50368-50387
    rows: |
      model  height_offset_across
      unit   um
      SSR15  100
      SSR20  100
      SSR25  120
      SSR30  150
      SSR35  210
  - page: 453
    lines: 50284-50287
    rows: |
      model  height_offset_spacing
      unit   mm
      all    500
  - page: 66
    lines: 7104-7109
    rows: |
      model  temperature_max
      unit   degC
      all    80
  - page: 104
    lines: 12544-12544
    rows: |
      model  rolling_element
      unit   -
      all    ball
