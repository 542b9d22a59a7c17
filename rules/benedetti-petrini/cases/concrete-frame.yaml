title: A concrete frame, with a D that scores as C
source: >-
  Invented. The values are worked from the Benedetti-Petrini method and its Moquegua variant.
inputs:
  structure: concrete
  organization_class: B
  quality_class: A
  foundation_class: A
  diaphragms_class: B
  plan_class: C
  elevation_class: D
  connections_class: B
  ductility_class: C
  non_structural_class: B
  condition_class: A
  strength_ratio: 0.7
  pga: 0.3 g
expect:
  benedetti-petrini@1984:
    strength_class: B
    parameter_score[elevation]: 3
    weighted_score[organization]: 4
    weighted_score[roof]: na
    Iv: 17
    Iv_normalized: 52.94 %
    vulnerability: high
  benedetti-petrini@moquegua:
    Iv: 17
    vulnerability: medium
    band_damage: severe
    damage_index[tr475]: na
    damage_level[tr475]: na
