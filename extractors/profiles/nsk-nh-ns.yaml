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
      order_number: NA{line}{size}{style}[preload]
      system_key: N{line}{size}<length4>{style}C<count>-**[accuracy][preload]
      preloads: none=0 light=1 medium=3
      carriage_preloads: none= light=Z medium=H
      # P6 and P5 have the tolerances that most makers call high and precision.
      accuracies: normal=PN high=P6 precision=P5
      not_combined: medium+normal
      choices: |-
        NSK fills in the ** of each key. The keys are for standard steel, with no lubrication unit.
  - number: N1{line}{size}
    kind: rail
    series: N1{line}
    traits:
      rail_key: N1{line}{size}<length4>LCN-**[accuracy][preload]
      preloads: none=T light=Z medium=Z
      accuracies: normal=PC high=PH
      not_combined: none+high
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
  - &by_preload
    attribute: preload_light
    caption: преднатяг и жесткость
    row: '^(?P<model>N[HS]\d\d) ?(?P<style>[A-Z]{2}(?:, ?[A-Z]{2})*)'
    column: '^Преднатяг.*Z1'
    about: '{model}{style}'
  - {<<: *by_preload, attribute: preload_medium, column: '^Преднатяг.*Z3'}
  - {<<: *by_preload, attribute: stiffness_normal_light, column: 'Вертикальное.*Z1'}
  - {<<: *by_preload, attribute: stiffness_normal_medium, column: 'Вертикальное.*Z3'}
  - {<<: *by_preload, attribute: stiffness_side_light, column: 'Поперечное.*Z1'}
  - {<<: *by_preload, attribute: stiffness_side_medium, column: 'Поперечное.*Z3'}
statements:
  - about: NH/NS carriages
    patterns:
      - '\) Рабочая температура не должна превышать <temperature_max>'
      - 'скорость при достижении <max_speed_travel> ресурса'
      # The closer of two tolerances, which holds with any preload.
      - 'Z1, ZZ, Z3, ZH <height_offset_across> / <height_offset_spacing>'
skip_tables: ['Допуски', 'Параллельность хода', 'преднатяг изделий', 'Комбинации', 'NSK K1', 'Радиус угла', 'Форма каретки']
