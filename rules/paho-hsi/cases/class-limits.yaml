title: Indices between the printed classes, with equal weights
source: >-
  Invented. The values are worked from the Hospital Safety Index (2015).
inputs:
  weighting: model_2
  module_index: {structural: 0.354, nonstructural: 0.355, management: 0.655}
expect:
  paho-hsi@2015:
    module_class[structural]: C
    module_class[nonstructural]: B
    module_class[management]: A
    crude_index[structural]: undetermined
    safety_index: 0.4547
    safety_class: B
