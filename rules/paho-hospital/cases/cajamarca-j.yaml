title: Cajamarca regional hospital, sector J
source: >-
  The study of the seismic vulnerability of the Cajamarca regional hospital, Tables 3.22 and 3.25, and section 3.5.3.
  Priorities and shares are those that it prints (also Tables 3.23, 3.26 and 3.27). The structural verdict is given,
  from Table 3.16. It recomputes published data and is no assessment of the real building.
inputs:
  floors:
    - {name: 1er piso}
    - {name: 2do piso}
  components: cajamarca-j-components.csv
  services: cajamarca-j-services.csv
  aspects:
    - {name: Relación con el entorno, rating: Malo}
    - {name: Acceso vehicular V-3, rating: Regular}
    - {name: Acceso peatonal P-3, rating: Bueno}
    - {name: Edificaciones adyacentes, rating: Bueno}
for:
  paho-hospital@cajamarca:
    hirosawa_safe: true             # Table 3.16
expect:
  paho-hospital@2004:
    priority[1]: 6
    priority[2]: 6
    priority[3]: 6
    priority[4]: 2
    priority[5]: 2
    priority[6]: 3
    priority[7]: 3
    priority[8]: 6
    priority[9]: 3
    priority[10]: 1
    priority[11]: 6
    aspect_ok[1]: fail
  paho-hospital@cajamarca:
    nonstructural_floor_share[1,high]: 0 %
    nonstructural_floor_share[2,high]: 11 %
    nonstructural_floor_share[1,medium]: 0 %
    nonstructural_floor_share[2,medium]: 22 %
    nonstructural_floor_share[1,low]: 100 %
    nonstructural_floor_share[2,low]: 67 %
    functional_floor_share[1,high]: 0 %
    functional_floor_share[2,high]: 33 %
    functional_floor_share[1,medium]: 0 %
    functional_floor_share[2,medium]: 44 %
    functional_floor_share[1,low]: 100 %
    functional_floor_share[2,low]: 22 %
    share[nonstructural,high]: 5.56 %
    share[nonstructural,medium]: 11.11 %
    share[nonstructural,low]: 83.33 %
    share[functional,high]: 16.67 %
    share[functional,medium]: 22.22 %
    share[functional,low]: 61.11 %
    overall_share[high]: 5.00 %
    overall_share[medium]: 7.78 %
    overall_share[low]: 87.22 %
    part_level[structural]: low
    part_level[nonstructural]: low
    part_level[functional]: low
    overall_level: low
