title: Cajamarca sector E, on its FEMA 154 score alone
source: >-
  The study of the seismic vulnerability of the Cajamarca regional hospital, with its inventory and its FEMA 154 score
  of sector E. The values are worked from its scoring. It recomputes published data and is no assessment of the real
  building.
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
  fema_score: 0.9
expect:
  paho-hospital@cajamarca:
    structural_level: medium
    overall_share[medium]: 78.25 %
    overall_level: medium
