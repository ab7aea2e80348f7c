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
    traits: {order_number: 'NA{line}{size}{style}'}
  - {number: 'N1{line}{size}', kind: rail, series: 'N1{line}'}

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
      - {attribute: rail_width, symbol: W1, of_rail: true}
      - {attribute: rail_height, symbol: H1, of_rail: true}
      - {attribute: hole_pitch, symbol: F, of_rail: true}
      - {attribute: dim_G, words: 'G( \(для справки\))?', of_rail: true}
      - {attribute: max_length, words: 'Макс\. длина.*', of_rail: true}
      - {attribute: mass_per_length, words: 'Вес Рельс', of_rail: true}
    dimensions: [E, W2, L1, K, T, Q2]
    # The grease nipple, the rail's bolt holes, and the moments of two carriages that touch.
    ignore: ['Масленка.*', '.*d ?× ?D ?× ?h', '.*Две каретки.*']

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
    patterns: '\) Рабочая температура не должна превышать <temperature_max>'
skip_tables: ['Допуски', 'Параллельность хода', 'преднатяг\w* (и|изделий)', 'NSK K1', 'Радиус угла', 'Форма каретки']
