title: The top of the concrete scale
source: >-
  Invented. The values are worked from the Benedetti-Petrini method and its Moquegua variant.
inputs:
  structure: concrete
  organization_class: C
  quality_class: C
  foundation_class: C
  diaphragms_class: C
  plan_class: C
  elevation_class: C
  connections_class: C
  ductility_class: C
  non_structural_class: C
  condition_class: C
  strength_ratio: 0.69
expect:
  benedetti-petrini@1984:
    strength_class: C
    Iv: 33.00
    Iv_normalized: 100.00 %
    vulnerability: high
  benedetti-petrini@moquegua:
    strength_class: C
    Iv: 33.00
    Iv_normalized: 100.00 %
    vulnerability: high
    band_damage: grave
