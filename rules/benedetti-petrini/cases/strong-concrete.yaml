title: A fair concrete building of high resistance
source: >-
  Invented. The values are worked from the Benedetti-Petrini method and its Moquegua variant.
inputs:
  structure: concrete
  organization_class: B
  quality_class: B
  foundation_class: B
  diaphragms_class: B
  plan_class: B
  elevation_class: B
  connections_class: B
  ductility_class: B
  non_structural_class: B
  condition_class: B
  strength_ratio: 2
expect:
  benedetti-petrini@1984:
    strength_class: A
    Iv: 14.00
    Iv_normalized: 44.12 %
    vulnerability: high
  benedetti-petrini@moquegua:
    strength_class: A
    Iv: 14.00
    Iv_normalized: 44.12 %
    vulnerability: medium
    band_damage: moderate
