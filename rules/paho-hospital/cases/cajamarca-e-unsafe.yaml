title: Cajamarca sector E, supposing that it fails the Hirosawa check
source: >-
  The study of the seismic vulnerability of the Cajamarca regional hospital, with its inventory of sector E. The
  failure is SUPPOSED, since hirosawa@paho misses by 2 % and passes on other readings. The values are worked from the
  scoring of the study. It recomputes published data and is no assessment of the real building.
inputs:
  floors:
    - {name: 1er piso}
    - {name: 2do piso}
    - {name: 3er piso}
    - {name: 4to piso}
    - {name: 5to piso}
  components: cajamarca-e-components.csv
  services: cajamarca-e-services.csv
  hirosawa_safe: false
expect:
  paho-hospital@cajamarca:
    structural_level: high
    overall_share[high]: 70.48 %    # thesis: 20.48
    overall_share[medium]: 28.25 %
    overall_share[low]: 1.28 %      # thesis: 51.28
    overall_level: high             # thesis: low
