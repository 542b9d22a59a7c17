title: The bottom of the concrete scale
source: >-
  Invented. The values are worked from the Benedetti-Petrini method and its Moquegua variant.
inputs:
  structure: concrete
  organization_class: A
  quality_class: A
  foundation_class: A
  diaphragms_class: A
  plan_class: A
  elevation_class: A
  connections_class: A
  ductility_class: A
  non_structural_class: A
  condition_class: A
  strength_ratio: 1.5
expect:
  benedetti-petrini@1984:
    strength_class: A
    Iv: -1
    Iv_normalized: 0.00 %
    vulnerability: low
