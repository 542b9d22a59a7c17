title: Cajamarca sector E, with the screening score derived by FEMA 154
source: >-
  The study of the seismic vulnerability of the Cajamarca regional hospital, with its inventory and its FEMA 154
  survey of sector E. The score is the one that it prints; the other values are worked from its scoring. It recomputes
  published data and is no assessment of the real building.
inputs:
  floors:
    - {name: 1er piso}
    - {name: 2do piso}
    - {name: 3er piso}
    - {name: 4to piso}
    - {name: 5to piso}
  components: cajamarca-e-components.csv
  services: cajamarca-e-services.csv
  structural_method: fema154
  seismicity: high
  building_type: C2
  storey_count: 5
  vertical_irregularity: moderate
  plan_irregularity: true
  code_era: transitional
  soil_type: E
expect:
  paho-hospital@cajamarca:
    fema_score: 0.9
    structural_level: medium
    overall_share[medium]: 78.25 %
