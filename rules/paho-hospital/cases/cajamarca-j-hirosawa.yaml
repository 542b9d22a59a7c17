title: Cajamarca sector J, with the structural level derived by the Hirosawa method
source: >-
  The study of the seismic vulnerability of the Cajamarca regional hospital, with its inventory and its Hirosawa data
  of sector J. The values are those of its Table 3.27. It recomputes published data and is no assessment of the real
  building.
inputs:
  floors:
    - {name: 1er piso}
    - {name: 2do piso}
  components: cajamarca-j-components.csv
  services: cajamarca-j-services.csv
  storeys:
    - {height: 3.30 m, weight: 215603.78 kgf, Ama: {x: 13.23 m^2, y: 10.89 m^2}}
    - {height: 2.50 m, assessed: false}     # steel tubes and drywall; the thesis gives no weight
  members:
    - {storey: 1, direction: x, kind: column, length: 30 cm, thickness: 30 cm, clear_height: 2.80 m, count: 12}
    - {storey: 1, direction: x, kind: short_column, length: 30 cm, thickness: 30 cm, count: 9}
  fc: 280 kgf/cm^2
  tau0: 8.1 kgf/cm^2
  symmetric: true
  projection_ratio: 0
  plan_length: 25.50 m
  plan_width: 7.35 m
  narrowing_ratio: 1
  atrium_ratio: 0
  basement_ratio: 0
  has_joint: false
  deformation: []
  cracking: []
  fire: never
  chemicals: true
  damage: light
  sloping: true
  zone: 3
  soil: S2
  category: A1
  system: concrete_frames
  irregularities: []
  reference_columns:
    - {storey: 1, load: 14120.72 kgf, area: 900 cm^2}
expect:
  paho-hospital@cajamarca:
    structural_level: low
    overall_share[low]: 87.22 %
    overall_level: low
