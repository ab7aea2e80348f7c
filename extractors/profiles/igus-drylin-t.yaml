name: igus-drylin-t
vendor: igus
series: drylin T
recognise: 'dry\s?lin\W{0,4}T\b'
markets:
  - {market: US, language: en, signs: ['Part.No', 'carriage', 'igus\.com', '\blbs\b']}
  - {market: DE, language: de, signs: ['Bestell', 'Führungs', 'Abmessungen', 'Gewicht']}
  - {market: EU, language: en, signs: ['Part.No', 'carriage', 'igus\.(eu|co\.uk)']}
lengths_in: mm

fields: {size: '\d\d', type: '\d\d'}
parts:
  - number: TW-01-{size}
    kind: carriage
    series: TW-01
    method: drylin_t
    rail: TS-01-{size}
    groups: drylin T carriages
    traits:
      system_key: TK-01-{size}<option>-<count>-<length>
      floating_option: -LLZ
      floating_carriage: TW-01-{size}-LLZ
  - number: TWA-01-{size}
    kind: carriage
    series: TWA-01
    method: drylin_t
    rail: TS-01-{size}
    groups: drylin T carriages
    shares:
      - &ratings
        source: TW-01-{size}
        attributes: [static_load_down, static_load_up, static_load_side,
                     static_moment_roll, static_moment_pitch, static_moment_yaw]
      - &constants
        source: TW-01-{size}
        attributes: [const_Lx, const_Zm, const_Y0, element_load_max]
    traits:
      system_key: TKA-01-{size}<option>-<count>-<length>
      floating_option: -LLZ
      floating_carriage: TWA-01-{size}-LLZ
  - number: TW-01-{size}-HKA
    also: ['TW-HKA-01-{size}', 'TW-01-HKA-{size}']
    kind: carriage
    series: TW-01-HKA
    method: drylin_t
    rail: TS-01-{size}
    groups: drylin T carriages
    shares:
      - *ratings
      - *constants
      # The German edition prints only the clamp's dimensions, and refers to the standard carriage for the rest.
      - source: TW-01-{size}
        attributes: [mass, height, width, length, hole_spacing_across, hole_spacing_along,
                     thread, screw, screw_torque_max]
    traits:
      no_vertical: igus rules out the hand-clamp carriage for vertical use
      hand_clamp: its plastic clamp creeps, so it must not hold anything on which safety depends
      system_key: TK-01-{size}-HKA<option>-<count>-<length>
      floating_option: -LLZ
      floating_carriage: TW-01-{size}-HKA-LLZ
  - number: TW-02-{size}
    kind: carriage
    series: TW-02
    method: drylin_t
    rail: TS-01-{size}
    groups: drylin T carriages
    shares: [*constants]
    traits:
      system_key: TK-02-{size}<option>-<count>-<length>
      floating_option: -LLZ
      floating_carriage: TW-02-{size}-LLZ
      for_dirt: igus makes it for dirt, glue, chips and mud
  # The compact carriage runs on the size 20 rail, whatever its own size says.
  - {number: 'TW-03-{size}', kind: carriage, series: TW-03, method: drylin_t, rail: TS-01-20, groups: drylin T carriages}
  - number: TW-04-{size}
    kind: carriage
    series: TW-04
    method: drylin_t
    rail: TS-04-{size}
    groups: drylin T carriages
    traits:
      system_key: TK-04-{size}<option>-<count>-<length>
  - {number: 'TS-01-{size}', kind: rail, series: TS-01, traits: {light_rail: 'TS-11-{size}'}}
  - {number: 'TS-{type}-{size}', kind: rail, series: 'TS-{type}'}
  - {number: 'TWBM-{type}-{size}', kind: clamp, series: 'TWBM-{type}', rail: 'TS-01-{size}'}
short_forms:
  - {header: '\bType?\b', form: '{type}-{size}', part: 'TW-{type}-{size}'}

header_noise: ['for screw', 'für Schraube', 'DIN ?912', '(?<=K\d)[ -]*(thread|Gewinde|Gew\.)']
columns:
  carriage:
    figures:
      - {attribute: mass, words: [weight, Gewicht]}
      - {attribute: size, words: [size, '(Bau)?größe']}
      - {attribute: height, symbol: H}
      - {attribute: width, symbol: A}
      - {attribute: length, symbol: C}
      - {attribute: hole_spacing_across, symbol: A2, between: [A1, C1]}
      - {attribute: hole_spacing_along, symbol: C2}
      - {attribute: thread, symbol: K2}
      - {attribute: screw, symbol: K3}
      - {attribute: screw_torque_max, words: ['(max\.? )?(screw |tightening )?torque( max)?', '(max\.? )?Anzieh-?moment( max)?']}
      - {attribute: clamp_thread, words: ['thread of the clamp', 'clamp thread', 'Gewinde der Handklemmung']}
      # y is normal to the mounting face, so M0Y is yaw.
      - {attribute: static_load_down, symbol: C0Y}
      - {attribute: static_load_up, symbol: C0(-Y)}
      - {attribute: static_load_side, symbol: C0Z}
      - {attribute: static_moment_roll, symbol: M0X}
      - {attribute: static_moment_yaw, symbol: M0Y}
      - {attribute: static_moment_pitch, symbol: M0Z}
      - {attribute: const_Lx, symbol: Lx}
      - {attribute: const_Zm, symbol: Zm}
      - {attribute: const_Y0, symbol: Y0}
      # One limit for both directions, though the US header reads as two.
      - {attribute: element_load_max, symbol: [Fy max, Fz max, Fy max Fz max]}
      - {attribute: floating_variant_across, words: '.*floating horizontal'}
      - {attribute: floating_variant_normal, words: '.*floating vertical'}
      - {attribute: spare_liner_set, words: ['.*Gleitelementesatz', '.*(liner|sliding element) (set|kit)']}
    dimensions: [A1, C1, C3, H1, H5, Kz, Ky, Dk]
  rail:
    figures:
      - {attribute: mass_per_length, words: [weight, Gewicht]}
      - {attribute: max_length, symbol: [L, L max]}
      - {attribute: rail_width, symbol: a}
      - {attribute: rail_height, symbol: h}
      - {attribute: hole_pitch, symbol: C4}
      - {attribute: start_distance_min, symbol: C5 min}
      - {attribute: start_distance_max, symbol: C5 max}
      - {attribute: end_distance_min, symbol: C6 min}
      - {attribute: end_distance_max, symbol: C6 max}
      - {attribute: rail_screw, symbol: K1}
      - {attribute: area_moment_y, symbol: Iy}
      - {attribute: area_moment_z, symbol: Iz}
      - {attribute: section_modulus_y, symbol: Wby}
      - {attribute: section_modulus_z, symbol: Wbz}
    dimensions: [h1, b]
  clamp:
    figures:
      - {attribute: mass, words: [weight, Gewicht]}
      - {attribute: height, symbol: H}
      - {attribute: width, symbol: A}
      - {attribute: length, symbol: C}
      - {attribute: thread, symbol: K2}
      - {attribute: holding_force, words: ['holding (force|strength)', Haltekraft]}
    dimensions: [a, A2, H1, H2, K, C2, c, lg, b, bg]

statements:
  - about: drylin T carriages
    patterns:
      - '(surface speed|speeds up to|max(imum|\.)? speed|Gleitgeschwindigkeit|max\. Geschwindigkeit):? <max_speed>'
      - '(max(imum|\.)? acceleration|max\. Beschleunigung):? <max_acceleration>'
      - '<temperature_min?> °? (to|bis|\.\.\.) <temperature_max>'
      - 'μ = <friction_at_rest> (for static|bei statisch)'
      - 'μ = <friction_moving> (for dynamic|bei dynamisch)'
      - 'maximum float (=|of)? <floating_clearance>'
      - 'Parallelitätsfehlern[^.]{0,120}?bis maximal <parallelism_max>'
    signs: ['\d ?° ?[CF]\b', '(?<![\d.,])[\d.,]+ ?(m/s|ft/s|fps)', 'μ = \d']
  - about: TW-01-HKA
    patterns: '(clamping forces? \((by)? up to|Klemmkraft \((um)? bis zu) <clamp_creep_percent> %'
    signs: '(clamping force|Klemmkraft).*\d ?%'
  # The overview's rows have no labels. The miniature series is the one with a zinc carriage.
  - about: TS-01
    patterns: '<max_length> \(<max_length_on_request> (up)?on request\)'
  - about: TS-04
    patterns: '<max_length>[^\n]{0,120}chromated zinc'
  - previous_table: rail
    patterns:
      - '<max_length_on_request> (length)? available (up)?on request'
      - '<max_length_on_request> (Länge)? auf Anfrage'
    signs: '\d ?(mm|m|ft)\b.*(on request|auf Anfrage)'
  - next_table: clamp
    patterns:
      - '(holding|clamping) (strength|forces?) (of)? (up to)? <holding_force>'
      - 'Haltekr[aä]fte? bis (zu)? <holding_force>'
      - 'bis (zu)? <holding_force> pro Klemmelement'
    signs: '(hold|clamp|Halte|Klemm).*\d ?(N|kN|lbs?|lbf)\b'
