title: No measurement gives a class to a concrete building
source: >-
  Invented. The values are worked from the Benedetti-Petrini method and its Moquegua variant.
inputs:
  structure: concrete
  ground: rock
  slope: 0 %
  plan_length: 12 m
  plan_width: 10 m
  area_change: 0 %
for:
  benedetti-petrini@moquegua: {elevation_irregularities: 0}
expect:
  benedetti-petrini@1984:
    strength_ratio: refer
    strength_class: refer
    foundation_class: refer
    plan_class: refer
    elevation_class: refer
    Iv: refer
    parameter_weight[roof]: na
    parameter_weight[elevation]: 2.00
  benedetti-petrini@moquegua:
    strength_ratio: refer
    strength_class: refer
    foundation_class: refer
    plan_class: refer
    elevation_class: refer
    Iv: refer
    parameter_weight[roof]: na
    parameter_weight[elevation]: 2.00
