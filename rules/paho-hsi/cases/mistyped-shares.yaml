title: Shares that do not add up, and indices held between 0 and 1
source: >-
  Invented. The values are worked from the Hospital Safety Index (2015).
inputs:
  rating_share:
    structural: {low: 0.1, average: 0.1, high: 0.98}
    nonstructural: {low: 0.33, average: 0.33, high: 0.33}
    management: {low: 0.8, average: 0, high: 0}
expect:
  paho-hsi@2015:
    shares_add_up[structural]: fail
    shares_add_up[nonstructural]: pass     # 0.99 is within 0.01
    shares_add_up[management]: fail
    crude_index[structural]: 1.0550
    module_index[structural]: 1.0000
    module_index[nonstructural]: 0.4367    # (0.5775 - 0.25) / 0.75
    module_index[management]: 0.0000
    module_weight[nonstructural]: 0.300
    safety_index: 0.6310
    vulnerability_index: 0.3690
    safety_class: B
