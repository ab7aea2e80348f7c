name: skf-llm
vendor: SKF
series: LLM
recognise: '\bLLM[HW][SCR]'
markets:
  - {market: INT, language: en}

fields: {width: '[HW]', size: '\d{1,2}', length: '[TL]'}
parts:
  # The tables go by the system's number (S). Its carriage alone has a C, and its rail an R.
  - number: LLM{width}S {size} {length}A
    also: LLM{width}C {size} {length}A
    kind: carriage
    series: LLM{width}S {length}A
    method: iso14728
    rail: LLM{width}R {size}
    groups: LLM carriages
    traits:
      order_number: LLM{width}C {size} {length}A R [preload]
      system_key: LLM{width}S {size} {length}A R <count> [preload]-<length> [accuracy] W<rails>
      preloads: none=T0 light=T1 medium=T2
      accuracies: &accuracies normal=P5 high=P1 precision=P1
      choices: |-
        The R stands for seals, and the lengths are taken over them. Leave it out for none.
        The rail's end pieces are plastic, or steel with -M after the key. They keep the carriage on the rail, and are no stops for the axis.
  - number: LLM{width}R {size}
    kind: rail
    series: LLM{width}R
    traits: {rail_key: 'LLM{width}R {size}-<length> [accuracy]', accuracies: *accuracies}

header_noise: [Basic load rating, Static moments, (Rail|Carriage) dimensions]
columns:
  carriage:
    figures:
      - {attribute: height, symbol: H}
      - {attribute: width, symbol: W1}
      # Over the seals. L1 is the length without them.
      - {attribute: length, symbol: L5}
      - {attribute: hole_spacing_across, symbol: W2}
      - {attribute: hole_spacing_along, symbol: L3}
      - {attribute: thread, symbol: M1}
      - {attribute: mass, words: weight, beside: W1}
      - {attribute: dynamic_load_100km, symbol: C}
      - {attribute: static_load_down, symbol: [C0, Co]}
      - {attribute: static_moment_pitch, symbol: MA}
      - {attribute: static_moment_yaw, symbol: MB}
      - {attribute: static_moment_roll, symbol: MC}
      - {attribute: mass_per_length, words: weight, beside: H4, of_rail: true}
      - {attribute: rail_height, symbol: H4, of_rail: true}
      - {attribute: rail_width, symbol: W, of_rail: true}
      - {attribute: hole_pitch, symbol: F, of_rail: true}
      - {attribute: dim_W4, symbol: W4, of_rail: true}
      - {attribute: dim_W5, symbol: W5, of_rail: true}
    dimensions: [W3, L1, L2, H1]
    ignore: 'd3 ?x ?d2 ?x ?h'
  rail:
    figures:
      - {attribute: max_length, words: 'maximum rail leng(th|ht).*'}

statements:
  # Worded as for the LLM guides. The LZM slides in the same brochure have limits of their own.
  - about: LLM carriages
    patterns:
      - 'Speed: up to <max_speed>'
      - 'Acceleration: up to <max_acceleration>'
      - 'Temperature range: from <temperature_min> up to <temperature_max>'
      - 'value of P = <min_load_ratio> C\b'
      - 'H ?b = B · <height_offset_along_factor>'
      # The closer of two tolerances, which holds with any preload.
      - 'T1/T2 <height_offset_across_factor>'
skip_tables: ['Types of rails', 'tightening torque', '∆?H \(mm\) ∆?N \(mm\)']
