name: nsk-nh-ns
vendor: NSK
series: NH/NS
recognise: 'NSK(?s:.*)\bN[HS]\s?\d\d'
markets:
  - {market: RU, language: ru}
brackets_hold_variants: true  # stainless steel

fields: {line: '[HS]', size: '\d\d', style: '[ABC]L|[AB]N|[EGJ]M'}
parts:
  - number: N{line}{size}{style}
    also: NA{line}{size}{style}
    kind: carriage
    series: N{line}-{style}
    method: iso14728
    rail: N1{line}{size}
    groups: ['N{line}{size}', NH/NS carriages]
    traits:
      order_number: NA{line}{size}{style}
      system_key: N{line}{size}<length4>{style}C<count>-**[accuracy][preload]
      choices: |-
        Accuracy: PN (normal), P6, P5, P4 or P3 for an assembly; PC (normal) or PH for single parts.
        Preload: 0 (clearance), 1 (light) or 3 (medium, from P6 up) for an assembly. A single rail takes T (clearance, with PC) or Z (preload), and a preloaded single carriage ends in Z or H.
        Lubrication unit: for the K1, write K in place of P. It bears 50 °C at most, and it lengthens the carriage, which the rail's length does not allow for.
        Material: the C before the dash is standard steel, for which the figures hold. NSK fills in the ** itself.
  - number: N1{line}{size}
    kind: rail
    series: N1{line}
    traits:
      rail_key: N1{line}{size}<length4>LCN-**[accuracy][preload]
      joined_rails: NSK butts rails for a longer travel, after consultation

header_noise:
  - Сборочный узел
  - ^Шариковая каретка
  - ^Рельс
  - Монтажное отверстие
  - Базовая грузоподъемность
  - Динамическая
  - Статическ(ая|ий момент)
  - '\[\d+ км\]'
  - Высота|Ширина|^ *Длина|Шаг(?= F)
columns:
  carriage:
    figures:
      - {attribute: height, symbol: H}
      - {attribute: width, symbol: W}
      - {attribute: length, symbol: L}
      - {attribute: hole_spacing_across, symbol: B}
      - {attribute: hole_spacing_along, symbol: J}
      - {attribute: thread, words: '[MМ] ?× ?Шаг ?× ?\S'}
      - {attribute: mass, words: 'Вес Шариковая каретка'}
      - {attribute: dynamic_load_50km, symbol: C50}
      - {attribute: dynamic_load_100km, symbol: C100}
      - {attribute: static_load_down, symbol: C0}
      - {attribute: static_moment_roll, symbol: MRO}
      - {attribute: static_moment_pitch, words: 'MPO \(Одна каретка\)'}
      - {attribute: static_moment_yaw, words: 'MYO \(Одна каретка\)'}
      - {attribute: static_moment_pitch_pair, words: 'MPO \(Две каретки\)'}
      - {attribute: static_moment_yaw_pair, words: 'MYO \(Две каретки\)'}
      - {attribute: rail_width, symbol: W1, of_rail: true}
      - {attribute: rail_height, symbol: H1, of_rail: true}
      - {attribute: hole_pitch, symbol: F, of_rail: true}
      - {attribute: [dim_G, end_distance], words: 'G( \(для справки\))?', of_rail: true}
      - {attribute: max_length, words: 'Макс\. длина.*', of_rail: true}
      - {attribute: mass_per_length, words: 'Вес Рельс', of_rail: true}
    dimensions: [E, W2, L1, K, T, Q2]
    # The grease nipple, and the rail's bolt holes.
    ignore: ['Масленка.*', '.*d ?× ?D ?× ?h']

matrices:
  - attribute: max_speed
    caption: допустимая скорость
    row: '^(?P<series>N[HS])$'
    column: '(?P<size>\d\d)$'
    about: '{series}{size}'
  - attribute: max_length
    caption: Пределы длин рельса
    row: '^N(?P<line>[HS]) .*углеродистая'
    column: '(?P<size>\d\d)$'
    about: 'N1{line}{size}'
  - {attribute: parallelism_max, row: 'непараллельности двух.*Z0', column: &model '(?P<model>N[HS]\d\d)$', about: '{model}'}
  - {attribute: parallelism_max_preloaded, row: 'непараллельности двух.*Z3', column: *model, about: '{model}'}
statements:
  - about: NH/NS carriages
    patterns:
      - '\) Рабочая температура не должна превышать <temperature_max>'
      - 'скорость при достижении <max_speed_travel> ресурса'
      # The closer of two tolerances, which holds with any preload.
      - 'Z1, ZZ, Z3, ZH <height_offset_across> / <height_offset_spacing>'
skip_tables: ['Допуски', 'Параллельность хода', 'преднатяг\w* (и|изделий)', 'NSK K1', 'Радиус угла', 'Форма каретки']
