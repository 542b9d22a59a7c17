title: An index of exactly 35 %, with one weight given
source: >-
  Invented. The values are worked from the Benedetti-Petrini method and its Moquegua variant.
# Halfway between the lines for 30 and 40 %: 317.69 * 0.2 - 36.477.
inputs:
  organization_class: D
  quality_class: A
  strength_class: A
  foundation_class: A
  diaphragms_class: A
  plan_class: A
  elevation_class: D
  wall_spacing_class: A
  roof_class: D
  non_structural_class: A
  condition_class: A
  parameter_weight: {roof: 0.975}
  pga: 0.2 g
expect:
  benedetti-petrini@1984:
    parameter_weight[plan]: 0.50
    weighted_score[roof]: 43.875
    Iv: 133.875
    Iv_normalized: 35.00 %
    vulnerability: high
  benedetti-petrini@moquegua:
    vulnerability: medium
    band_damage: moderate
    damage_index[tr50]: 27.061 %
    damage_level[tr975]: severe
