title: A store with no equipment, and a screening score of zero
source: >-
  Invented. The values are worked from PAHO's hospital assessment and the Cajamarca study's additions.
inputs:
  floors: [{name: Ground}]
  components: []
  services:
    - {floor: 1, name: Store, importance: 3}
    - {floor: 1, name: Archive, importance: 2}
  structural_method: fema154
  fema_score: 0
expect:
  paho-hospital@cajamarca:
    top_priority: na
    structural_level: high
    share[functional,medium]: 50.0 %
    part_level[functional]: medium
    part_level[nonstructural]: na
    overall_level: na
