title: The shares of Cajamarca sector E, put through the index
source: >-
  The study of the seismic vulnerability of the Cajamarca regional hospital, Table 3.27, with low vulnerability read
  as high safety. An illustration, as these are not answers to the checklist. The values are worked from the Hospital
  Safety Index (2015). It recomputes published data and is no assessment of the real building.
inputs:
  rating_share:
    structural: {low: 0 %, average: 0 %, high: 100 %}
    nonstructural: {low: 21.77 %, average: 76.75 %, high: 1.48 %}
    management: {low: 69.72 %, average: 26.11 %, high: 4.17 %}
expect:
  paho-hsi@2015:
    shares_add_up[management]: pass
    crude_index[nonstructural]: 0.4530
    module_index[structural]: 1.0000
    module_index[nonstructural]: 0.2706
    module_index[management]: 0.1287
    module_class[nonstructural]: C
    safety_index: 0.6069
    vulnerability_index: 0.3931
    safety_class: B
