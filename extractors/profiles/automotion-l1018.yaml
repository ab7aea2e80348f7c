name: automotion-l1018
vendor: Automotion
series: L1018
recognise: '\bL1018'
markets:
  - {market: UK, language: en}
lengths_in: mm

fields: {size: '\d\d', height: '\d\d', style: '(?!CL)[A-Z]{1,2}', variant: '(?:-[A-Z0-9]{1,4})?'}
parts:
  - {number: 'L1018.CL{size}-{height}', kind: clamp, series: L1018.CL, rail: 'L1018.{size}'}
  - {number: 'L1018.{size}', kind: rail, series: L1018 rails}
  # The general pages speak of carriages by size alone.
  - number: L1018 size {size}
    also: ['L1018-{size}']
    kind: carriage
    series: L1018
    method: automotion
    rail: L1018.{size}
    groups: L1018 carriages
    traits:
      no_dust: &no_dust Automotion rules out dusty and aggressive environments
      placeholder: the loaded pages give this size but no carriage's order number
  - number: L1018.{style}{size}{variant}
    also: ['L1018-{style}{size}{variant}']
    kind: carriage
    series: L1018.{style}
    method: automotion
    rail: L1018.{size}
    groups: L1018 carriages
    shares:
      - {source: 'L1018 size {size}', attributes: [parallelism_max, parallelism_max_preloaded]}
    traits:
      no_dust: *no_dust
short_forms:
  - {header: '^Size\b', form: '{size}', part: 'L1018 size {size}'}

columns:
  clamp:
    figures:
      - &size {attribute: size, words: ['(for )?rail( size)?', size]}
      - &height {attribute: height, symbol: h1}
      - &length {attribute: length, symbol: l1}
      - &width {attribute: width, symbol: [w1, W1]}
      - &thread {attribute: thread, symbol: d1}
      - &mass {attribute: mass, words: [weight, mass]}
      - {attribute: dim_w2, symbol: [w2, W2]}
      - {attribute: holding_force, words: 'holding force'}
      - {attribute: clamp_torque_max, words: 'torque( to)?( max)?'}
    dimensions: [h2, h3, h4, l2, w3, w4]
  carriage:
    figures:
      - *size
      - *height
      - *length
      - *width
      - *thread
      - *mass
      - {attribute: parallelism_max, words: '(.*parallelism.* )?standard'}
      - {attribute: parallelism_max_preloaded, words: '(.*parallelism.* )?preload'}
      - {attribute: dynamic_load_50km, symbol: C, words: &rating 'dyn(amic|\.)? load( rating| capacity)?( C)?', when: '\b50\s*km'}
      - {attribute: dynamic_load_100km, symbol: C, words: *rating, when: '\b100\s*km'}
      - attribute: dynamic_load_100km
        symbol: C
        words: *rating
        assumes: these pages do not say for what life C holds; it was read as for 100 km, so check the general pages
      - {attribute: dynamic_moment_roll, symbol: Mt, words: 'dyn.* M ?t'}
      - {attribute: dynamic_moment_longitudinal, symbol: ML, words: 'dyn.* M ?L'}
    dimensions: [h2, h3, h4, l2, l3, w2, w3, w4]
  rail:
    figures:
      - *size
      - {attribute: mass_per_length, words: [weight, mass]}
      - {attribute: max_length, words: ['max\.? length', 'length max']}

statements:
  - about: L1018 carriages
    patterns:
      - 'v max = <max_speed>'
      - 'a max = <max_acceleration>'
      - 'T = <temperature_min?> °? (-|–|to) <temperature_max>'
      - 'F comb / C ([<>]=?|[≤≥])? <max_load_ratio>'
      - '^<operating_factor_manual>[^\n]*manual operation'
      - '^<operating_factor_ball_screw>[^\n]*ball screw'
      - '^<operating_factor_belt>[^\n]*toothed belt'
      - '^<operating_factor_pneumatic>[^\n]*pneumatic'
      - '^<operating_factor_very_dirty>[^\n]*very dirty'
      - 'h1 = l [×x·]? \[<height_offset_along_factor>\]'
      - 'hw = w [×x·]? \[<height_offset_across_factor>\]'
      - 'height tolerance[^.±]{0,80}?± <height_tolerance_one_rail?> \.[^.±]{0,100}?± <height_tolerance_several_rails?>'
      - 'side tolerance[^.±]{0,80}?± <side_tolerance_one_rail?> \.[^.±]{0,100}?± <side_tolerance_several_rails?>'
    signs: ['F ?comb ?/ ?C ?\W{0,3} ?\d', '^(?=.*\d).*(manual operation|ball screw|toothed belt|pneumatic|very dirty)', '\d ?°C', '\d ?m/s',
            '\b[av] ?max ?=', 'life of (?!100 ?km)\d']
