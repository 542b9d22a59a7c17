title: The plan rule is for masonry, so a concrete building must give its class
source: >-
  Invented. The values are worked from the Benedetti-Petrini method and its Moquegua variant.
inputs:
  structure: concrete
  organization_class: B
  quality_class: A
  strength_class: B
  foundation_class: A
  diaphragms_class: A
  elevation_class: A
  connections_class: B
  ductility_class: B
  non_structural_class: A
  condition_class: A
  plan_length: 20 m
  plan_width: 10 m
expect:
  benedetti-petrini@1984:
    weighted_score[organization]: 4
    plan_class: refer
    weighted_score[plan]: refer
    Iv: refer
    vulnerability: refer
  benedetti-petrini@moquegua:
    Iv: refer
    band_damage: refer
