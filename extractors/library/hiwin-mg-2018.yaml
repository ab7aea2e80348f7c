# Model-transcribed. docs/library.md describes this format, and how the figures were checked.
vendor: HIWIN
document: HIWIN catalog G99TE20-1808
published: 2018
text: hiwin-general-en.md
adds_to: hiwin-mg.json

# Order keys and classes: pages 78 to 81.
carriages:
  number: MG(?P<width>[NW])(?P<size>7|9|12|15)(?P<style>[CH])
  series: MG{width}-{style}
  model: MG{width} size {size}
  rail: MG{width}R {size}M
  traits:
    order_number: MG{width}{size}{style}[preload][accuracy]
    system_key: MG{width}{size}{style}<count>R<length>[preload][accuracy]<pair:II>
    preloads: none=Z0 light=Z1
    accuracies: &accuracies normal=C high=H precision=P
    choices: The keys are for carbon steel. Add M for stainless steel, whose longest rail may differ.
rails:
  series: MG{width}R M
  traits:
    rail_key: MG{width}R{size}R<length>[accuracy]
    accuracies: *accuracies

left_out:
  - What the earlier catalog in hiwin-mg.json has already, such as the ratings and the longest rails.
  - Size 5, which this edition has only in another construction, and the class ZF, which has clearance.
  - The lifting and side ratings, of which only the general pages speak.
  - No seal drag, no limit of speed or acceleration and no stiffness is printed.

tables:
  - page: 81
    lines: 9474-9476
    rows: |
      model  preload_light
      unit   C
      all    0.02
  - page: 82
    lines: 9634-9658
    rows: |
      model        parallelism_max  parallelism_max_preloaded
      unit         um               um
      MGN size 7   3                3
      MGN size 9   4                3
      MGN size 12  9                5
      MGN size 15  10               6
  - page: 82
    lines: 9634-9658
    rows: |
      model        parallelism_max  parallelism_max_preloaded
      unit         um               um
      MGW size 7   3                3
      MGW size 9   4                3
      MGW size 12  9                5
      MGW size 15  10               6
  - page: 17
    lines: 1154-1156
    rows: |
      model  temperature_max
      unit   degC
      all    100
