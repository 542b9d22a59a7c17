title: Moquegua regional hospital, sector C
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
  diaphragms_class: B
  plan_class: D
  elevation_class: D
  wall_spacing_class: C
  roof_class: A
  non_structural_class: B
  condition_class: A
  pga: {tr50: 0.19 g, tr100: 0.24 g, tr475: 0.43 g, tr975: 0.51 g}
expect:
  benedetti-petrini@1984:
    Iv: 85.0
    Iv_normalized: 22.22 %
    vulnerability: medium
  benedetti-petrini@moquegua:
    weighted_score[plan]: 22.5
    weighted_score[elevation]: 45.0
    weighted_score[wall_spacing]: 6.25
    Iv: 85.0
    Iv_normalized: 22.22 %  # thesis: 0.22
    vulnerability: low
    band_damage: slight
    damage_index[tr50]: 10.00 %  # thesis: none
    damage_index[tr100]: 21.43 %  # thesis: none
    damage_index[tr475]: 64.86 %  # thesis: 19.52
    damage_index[tr975]: 83.15 %  # thesis: 32.28
    damage_level[tr50]: moderate
    damage_level[tr100]: moderate
    damage_level[tr475]: total
    damage_level[tr975]: total
