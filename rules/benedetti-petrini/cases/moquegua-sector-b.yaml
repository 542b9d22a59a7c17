title: Moquegua regional hospital, sector B
source: >-
  The study of the Moquegua regional hospital (Chambi Apaza, 2023), Tables 14 to 17. The damage is recomputed from its
  Table 9, from which its Table 18 does not follow. It recomputes published data and is no assessment of the real
  building.
# The thesis applies the masonry scale, although it scores the same building as concrete under FEMA 154.
inputs:
  structure: masonry
  organization_class: B
  quality_class: B
  strength_class: A
  foundation_class: A
  diaphragms_class: A
  plan_class: A
  elevation_class: A
  wall_spacing_class: D
  roof_class: A
  non_structural_class: B
  condition_class: A
  pga: {tr50: 0.19 g, tr100: 0.24 g, tr475: 0.43 g, tr975: 0.51 g}
expect:
  benedetti-petrini@1984:
    Iv: 17.5
    Iv_normalized: 4.58 %
    vulnerability: low
  benedetti-petrini@moquegua:
    weighted_score[quality]: 1.25
    weighted_score[wall_spacing]: 11.25
    Iv: 17.5
    Iv_normalized: 4.58 %  # thesis: 0.05
    vulnerability: low
    band_damage: slight
    damage_index[tr50]: 2.68 %  # thesis: none
    damage_index[tr100]: 10.82 %  # thesis: none
    damage_index[tr475]: 41.75 %  # thesis: 9.49
    damage_index[tr975]: 54.77 %  # thesis: 18.67
    damage_level[tr50]: light
    damage_level[tr100]: moderate
    damage_level[tr475]: severe
    damage_level[tr975]: total
