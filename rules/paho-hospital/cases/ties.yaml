title: A tie goes to the worse level; empty floors and architectural rows do not count
source: >-
  Invented. The values are worked from PAHO's hospital assessment and the Cajamarca study's additions.
inputs:
  floors: [{name: Ground}, {name: First}, {name: Roof}]
  components:
    - {floor: 1, name: Generator, kind: lifeline, vulnerability: high, consequence: high}
    - {floor: 2, name: Ventilator, vulnerability: high, consequence: high}
    - {floor: 2, name: Ceiling, kind: architectural, vulnerability: low, consequence: medium}
    - {floor: 3, name: Parapet, kind: architectural, vulnerability: medium, consequence: low}
  services:
    - {floor: 1, name: Emergency room, importance: 5}
    - {floor: 2, name: Laboratory, importance: 4}
  structural_method: fema154
  fema_score: 2.0
expect:
  paho-hospital@cajamarca:
    priority[3]: 6
    priority[4]: 8
    service_level[2]: high
    nonstructural_floor_share[2,high]: 100.0 %
    nonstructural_floor_share[3,high]: na
    functional_floor_share[3,low]: na
    share[nonstructural,high]: 100.0 %
    structural_level: low
    overall_share[high]: 50.0 %
    overall_share[low]: 50.0 %
    overall_level: high
