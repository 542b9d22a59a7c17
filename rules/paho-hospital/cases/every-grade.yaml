title: A clinic with every grade, written as inspectors write them, and its structural level given
source: >-
  Invented. The values are worked from PAHO's hospital assessment and the Cajamarca study's additions.
inputs:
  floors: [{name: Ground}, {name: First}]
  components:
    - {floor: 1, name: Generator, kind: lifeline, vulnerability: A, consequence: Alto}
    - {floor: 1, name: Shelving, vulnerability: Alta, consequence: Moderada}
    - {floor: 1, name: Ceiling, kind: architectural, vulnerability: Mediana, consequence: B}
    - {floor: 1, name: Autoclave, vulnerability: Bajo, consequence: A}
    - {floor: 2, name: Desk, vulnerability: Baja, consequence: B}
    - {name: Parapet, kind: architectural, vulnerability: A, consequence: B}  # it does not count, so it needs no floor
  services:
    - {floor: 1, name: Emergency room, importance: 5}
    - {floor: 1, name: Laboratory, importance: 4}
    - {floor: 1, name: Kitchen, importance: 3}
    - {floor: 2, name: Archive, importance: 2}
    - {floor: 2, name: Library, importance: 1}
  aspects:
    - {name: Signs, rating: Buena}
    - {name: Foot access, rating: Regular}
    - {name: Emergency plan, rating: Mala}
for:
  paho-hospital@cajamarca: {structural_level: medium}
expect:
  paho-hospital@2004:
    priority[1]: 1
    priority[2]: 4
    priority[3]: 8
    priority[4]: 3
    priority[5]: 9
    priority[6]: 7
    top_priority: 1
    component_count[high,medium]: 1
    component_count[medium,medium]: 0
    necessity[1]: indispensable
    necessity[2]: very_necessary
    necessity[3]: necessary
    necessity[4]: preferable
    necessity[5]: dispensable
    service_count[necessary]: 1
    action[1]: keep
    action[2]: minor_change
    action[3]: must_change
    aspect_ok[1]: pass
    aspect_ok[3]: fail
    aspect_count[poor]: 1
  paho-hospital@cajamarca:
    priority[1]: 1
    priority[2]: 4
    priority[3]: 8
    priority[4]: 3
    priority[5]: 9
    priority[6]: 7
    top_priority: 1
    component_count[high,medium]: 1
    component_count[medium,medium]: 0
    necessity[1]: indispensable
    necessity[2]: very_necessary
    necessity[3]: necessary
    necessity[4]: preferable
    necessity[5]: dispensable
    service_count[necessary]: 1
    action[1]: keep
    action[2]: minor_change
    action[3]: must_change
    aspect_ok[1]: pass
    aspect_ok[3]: fail
    aspect_count[poor]: 1
    share[nonstructural,high]: 33.33 %   # the mean of 2/3 and 0
    share[nonstructural,low]: 66.67 %
    share[functional,high]: 33.33 %
    share[functional,medium]: 16.67 %
    share[functional,low]: 50.00 %
    overall_share[high]: 16.67 %
    overall_share[medium]: 53.33 %
    overall_share[low]: 30.00 %
    part_level[nonstructural]: low
    overall_level: medium
