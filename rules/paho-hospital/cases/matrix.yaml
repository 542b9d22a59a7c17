title: Every cell of the priority matrix, with no floors and no structural result
source: >-
  Invented. The values are worked from PAHO's hospital assessment and the Cajamarca study's additions.
inputs:
  components:
    - {vulnerability: high, consequence: high}
    - {vulnerability: high, consequence: medium}
    - {vulnerability: high, consequence: low}
    - {vulnerability: medium, consequence: high}
    - {vulnerability: medium, consequence: medium}
    - {vulnerability: medium, consequence: low}
    - {vulnerability: low, consequence: high}
    - {vulnerability: low, consequence: medium}
    - {vulnerability: low, consequence: low}
expect:
  paho-hospital@2004:
    priority[1]: 1
    priority[2]: 4
    priority[3]: 7
    priority[4]: 2
    priority[5]: 5
    priority[6]: 8
    priority[7]: 3
    priority[8]: 6
    priority[9]: 9
    component_count[low,high]: 1
    service_count[indispensable]: undetermined
  paho-hospital@cajamarca:
    priority[3]: 7
    share[nonstructural,high]: undetermined
    overall_level: undetermined
