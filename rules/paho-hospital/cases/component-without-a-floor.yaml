title: Equipment with no floor has its priority, but leaves the shares undetermined
source: >-
  Invented. The values are worked from PAHO's hospital assessment and the Cajamarca study's additions.
inputs:
  floors: [{name: Ground}]
  components:
    - {floor: 1, name: Boiler, vulnerability: medium, consequence: high}
    - {name: Ventilator, vulnerability: medium, consequence: medium}
  services: []
  hirosawa_safe: true
expect:
  paho-hospital@cajamarca:
    priority[2]: 5
    top_priority: 2
    nonstructural_floor_share[1,medium]: undetermined
    part_level[nonstructural]: undetermined
    part_level[functional]: na
    part_level[structural]: low
