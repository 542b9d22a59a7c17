title: Cajamarca regional hospital, sector E
source: >-
  The study of the seismic vulnerability of the Cajamarca regional hospital, Tables 3.17-3.21 and 3.24, and section
  3.5.3. Priorities and shares are those that it prints (also Tables 3.23, 3.26 and 3.27); counts are of its rows. The
  column kind is not in the study. It recomputes published data and is no assessment of the real building.
inputs:
  floors:
    - {name: 1er piso}
    - {name: 2do piso}
    - {name: 3er piso}
    - {name: 4to piso}
    - {name: 5to piso}
  components: cajamarca-e-components.csv
  services: cajamarca-e-services.csv
  aspects:
    - {name: Relación con el entorno, rating: Malo}
    - {name: Acceso vehicular V-1, rating: Regular}
    - {name: Acceso vehicular V-2, rating: Malo}
    - {name: Acceso vehicular V-3, rating: Regular}
    - {name: Acceso peatonal P-1, rating: Regular}
    - {name: Acceso peatonal P-2, rating: Regular}
    - {name: Acceso peatonal P-3, rating: Bueno}
    - {name: Edificaciones adyacentes, rating: Bueno}
for:
  paho-hospital@cajamarca:
    hirosawa_safe: true             # Table 3.16
expect:
  paho-hospital@2004:
    priority[1]: 2
    priority[2]: 1
    priority[16]: 5
    priority[38]: 1
    priority[46]: 3
    priority[87]: 2
    priority[117]: 5
    top_priority: 1
    component_count[high,high]: 24
    component_count[medium,high]: 46
    component_count[low,high]: 4
    component_count[medium,medium]: 43
    component_count[low,low]: 0
    necessity[1]: indispensable
    necessity[7]: very_necessary
    necessity[28]: dispensable
    service_count[indispensable]: 33
    service_count[very_necessary]: 9
    service_count[necessary]: 12
    service_count[preferable]: 2
    service_count[dispensable]: 1
    action[1]: must_change
    action[2]: minor_change
    action[7]: keep
    aspect_ok[2]: pass
    aspect_ok[3]: fail
    aspect_count[good]: 2
    aspect_count[fair]: 4
    aspect_count[poor]: 2
  paho-hospital@cajamarca:
    nonstructural_floor_share[1,high]: 20 %
    nonstructural_floor_share[2,high]: 23 %
    nonstructural_floor_share[3,high]: 19 %
    nonstructural_floor_share[4,high]: 33 %
    nonstructural_floor_share[5,high]: 14 %
    nonstructural_floor_share[1,medium]: 80 %
    nonstructural_floor_share[2,medium]: 77 %
    nonstructural_floor_share[3,medium]: 74 %
    nonstructural_floor_share[4,medium]: 67 %
    nonstructural_floor_share[5,medium]: 86 %
    nonstructural_floor_share[1,low]: 0 %
    nonstructural_floor_share[2,low]: 0 %
    nonstructural_floor_share[3,low]: 7 %
    nonstructural_floor_share[4,low]: 0 %
    nonstructural_floor_share[5,low]: 0 %
    functional_floor_share[1,high]: 58 %
    functional_floor_share[2,high]: 69 %
    functional_floor_share[3,high]: 94 %
    functional_floor_share[4,high]: 50 %
    functional_floor_share[5,high]: 78 %
    functional_floor_share[1,medium]: 33 %
    functional_floor_share[2,medium]: 19 %
    functional_floor_share[3,medium]: 6 %
    functional_floor_share[4,medium]: 50 %
    functional_floor_share[5,medium]: 22 %
    functional_floor_share[1,low]: 8 %
    functional_floor_share[2,low]: 12.5 %   # printed as 13
    functional_floor_share[3,low]: 0 %
    functional_floor_share[4,low]: 0 %
    functional_floor_share[5,low]: 0 %
    share[structural,high]: 0.00 %
    share[structural,medium]: 0.00 %
    share[structural,low]: 100.00 %
    share[nonstructural,high]: 21.77 %
    share[nonstructural,medium]: 76.75 %
    share[nonstructural,low]: 1.48 %
    share[functional,high]: 69.72 %
    share[functional,medium]: 26.11 %
    share[functional,low]: 4.17 %
    overall_share[high]: 20.48 %
    overall_share[medium]: 28.25 %
    overall_share[low]: 51.28 %
    part_level[structural]: low
    part_level[nonstructural]: medium
    part_level[functional]: high
    overall_level: low
