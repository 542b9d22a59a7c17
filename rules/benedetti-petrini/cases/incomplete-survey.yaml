title: A survey without the roof
source: >-
  Invented. The values are worked from the Benedetti-Petrini method and its Moquegua variant.
inputs:
  organization_class: B
  quality_class: B
  strength_class: A
  foundation_class: A
  diaphragms_class: A
  plan_class: B
  elevation_class: A
  wall_spacing_class: B
  non_structural_class: B
  condition_class: A
expect:
  benedetti-petrini@1984:
    weighted_score[plan]: 2.5
    weighted_score[roof]: undetermined
    Iv: undetermined
    vulnerability: undetermined
