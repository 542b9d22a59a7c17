title: Moquegua regional hospital, sector A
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
  foundation_class: B
  diaphragms_class: B
  plan_class: C
  elevation_class: A
  wall_spacing_class: A
  roof_class: A
  non_structural_class: B
  condition_class: A
  pga: {tr50: 0.19 g, tr100: 0.24 g, tr475: 0.43 g, tr975: 0.51 g}
expect:
  benedetti-petrini@1984:
    Iv: 27.5
    Iv_normalized: 7.19 %
    vulnerability: low
  benedetti-petrini@moquegua:
    weighted_score[foundation]: 3.75
    weighted_score[diaphragms]: 5.0
    weighted_score[plan]: 12.5
    Iv: 27.5
    Iv_normalized: 7.19 %  # thesis: 0.07
    vulnerability: low
    band_damage: slight
    damage_index[tr50]: 3.03 %  # thesis: none
    damage_index[tr100]: 11.40 %  # thesis: none
    damage_index[tr475]: 43.23 %  # thesis: 10.00
    damage_index[tr975]: 56.63 %  # thesis: 19.40
    damage_level[tr50]: light
    damage_level[tr100]: moderate
    damage_level[tr475]: severe
    damage_level[tr975]: total
