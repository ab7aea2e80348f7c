# Model-transcribed. docs/library.md describes this format, and how the figures were checked.
vendor: IKO
document: IKO catalog CAT-1578E, section II
published: 2019
text: iko-blue-en.md

# Order keys and classes: pages 5 to 14. A table of parts runs across two pages, and cites the left one.
carriages:
  number: ML(?P<style>[CGL]?)(?P<size>\d+)
  series: ML{style} C-Lube
  model: ML size {size}
  rail: ML{size} rail
  traits:
    system_key: ML{style}{size}C<count>R<length>[preload][accuracy]
    miniature: also in size 25
    sets_only: the text does not show which classes are sold as single parts
    preloads: none= light=T1
    accuracies: high=H precision=P
    choices: The key is for stainless steel, with end seals.
  exceptions:
    ML\D*5: {preloads: none=}
rails:
  series: ML rail

left_out:
  - No seal drag, no limit of speed or acceleration, no lowest temperature and no stiffness is printed.
  - The parallelism of two rails, whose table has four figures for five classes.
  - The greatest end distance, which is a bound that is itself excluded, and the longer rails that are made on request.
  - The versions without C-Lube, whose numbers begin with LW.
  - Size 3, whose rail is bolted from below, and joined rails, whose length is limited.
  - The wide series MLF. Its sizes are the widths of its rails, and do not compare with nominal sizes.

tables:
  - page: 25
    lines: 7236-7431
    rows: |
      carriage  mass  height  width  hole_spacing_across  length  hole_spacing_along  hole_count  thread  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair
      unit      g     mm      mm     mm                   mm      mm                  -           -       N                  N                 N*m                 N*m                  N*m                       N*m                N*m
      MLC5      3.4   6       12     8                    16      -                   2           M2      562                841               2.2                 1.4                  8.5                       1.2                7.2
      ML5       4.3   6       12     8                    19      -                   2           M2      676                1090              2.9                 2.3                  12.8                      1.9                10.8
      MLC7      6.7   8       17     12                   19      -                   2           M2      937                1140              4.1                 1.8                  14.9                      1.5                12.5
      ML7       9.1   8       17     12                   23.5    8                   -           M2      1330               1890              6.9                 4.7                  28.2                      3.9                23.6
      MLG7      13    8       17     12                   31      12                  -           M2      1690               2650              9.7                 8.8                  50.7                      7.4                42.5
  - page: 27
    lines: 7650-7896
    rows: |
      carriage  mass  height  width  hole_spacing_across  length  hole_spacing_along  hole_count  thread  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair
      unit      g     mm      mm     mm                   mm      mm                  -           -       N                  N                 N*m                 N*m                  N*m                       N*m                N*m
      MLC9      11    10      20     15                   21.5    -                   2           M3      1180               1480              6.9                 2.9                  21.4                      2.4                18.0
      ML9       18    10      20     15                   30      10                  -           M3      1810               2760              12.8                9.1                  51.1                      7.6                42.9
      MLG9      26    10      20     15                   40.5    15                  -           M3      2370               4030              18.7                18.7                 98.3                      15.7               82.5
      MLL9      34    10      20     15                   50      26                  -           M3      2870               5300              24.6                31.9                 157                       26.7               132
      MLC12     22    13      27     20                   25      -                   2           M3      2210               2380              14.8                5.3                  41.7                      4.5                35.0
      ML12      34    13      27     20                   34      15                  -           M3      3330               4290              26.6                15.4                 93.1                      12.9               78.2
      MLG12     48    13      27     20                   44      20                  -           M3      4310               6200              38.4                30.6                 168                       25.7               141
      MLL12     70    13      27     20                   59.5    30                  -           M3      5820               9540              59.1                69.8                 339                       58.6               285
  - page: 29
    lines: 8114-8347
    rows: |
      carriage  mass  height  width  hole_spacing_across  length  hole_spacing_along  hole_count  thread  dynamic_load_50km  static_load_down  static_moment_roll  static_moment_pitch  static_moment_pitch_pair  static_moment_yaw  static_moment_yaw_pair
      unit      g     mm      mm     mm                   mm      mm                  -           -       N                  N                 N*m                 N*m                  N*m                       N*m                N*m
      MLC15     43    16      32     25                   32      -                   2           M3      3490               3890              30.0                11.7                 84.5                      9.8                70.9
      ML15      63    16      32     25                   42      20                  -           M3      4980               6490              50.0                29.7                 172                       24.9               144
      MLG15     93    16      32     25                   57      25                  -           M3      6620               9740              75.0                63.9                 338                       53.6               284
      MLL15     122   16      32     25                   72      40                  -           M3      8370               13600             105                 122                  585                       102                491
      MLC20     89    20      40     30                   38      -                   2           M4      4580               5300              54.0                19.4                 134                       16.3               112
      ML20      130   20      40     30                   50      25                  -           M4      6650               9080              92.6                52.7                 280                       44.2               235
      MLG20     189   20      40     30                   68      30                  -           M4      8510               12900             131                 102                  529                       85.7               444
      MLC25     189   25      48     35                   54.5    -                   2           M6      9120               10600             128                 57.4                 376                       48.1               316
      ML25      305   25      48     35                   78      35                  -           M6      13500              18500             223                 163                  887                       137                744
      MLG25     405   25      48     35                   98      40                  -           M6      16700              25200             303                 293                  1480                      246                1240
  - page: 25
    lines: 7240-7346
    rows: |
      rail      mass_per_length  rail_width  rail_height  rail_screw
      unit      g/100mm          mm          mm           -
      ML5 rail  12               5           3.7          M2
      ML7 rail  22               7           5            M2
  - page: 27
    lines: 7655-7835
    rows: |
      rail       mass_per_length  rail_width  rail_height  rail_screw
      unit       g/100mm          mm          mm           -
      ML9 rail   35               9           6            M3
      ML12 rail  65               12          8            M3
  - page: 29
    lines: 8117-8303
    rows: |
      rail       mass_per_length  rail_width  rail_height  rail_screw
      unit       g/100mm          mm          mm           -
      ML15 rail  107              15          10           M3
      ML20 rail  156              20          11           M5
      ML25 rail  243              23          15           M6
  - page: 10
    lines: 4581-4718
    rows: |
      rail       hole_pitch  end_distance  end_distance_min  max_length
      unit       mm          mm            mm                mm
      ML5 rail   15          7.5           4                 210
      ML7 rail   15          7.5           4.5               300
      ML9 rail   20          10            4.5               860
      ML12 rail  25          12.5          5                 1000
      ML15 rail  40          20            5.5               1000
      ML20 rail  60          30            8                 960
      ML25 rail  60          30            9                 960
  - page: 13
    lines: 5155-5157
    rows: |
      model       preload_light
      unit        C0
      ML size 7   0.02
      ML size 9   0.02
      ML size 12  0.02
      ML size 15  0.02
      ML size 20  0.02
      ML size 25  0.02
  - page: 35
    lines: 47925-47926
    note: printed in section III
    rows: |
      model  temperature_max
      unit   degC
      all    80
  - page: 8
    lines: 44443-44448
    note: printed in section III
    rows: |
      model  static_load_up  static_load_side
      unit   C0/             C0/
      all    1               1.19
