title: Cajamarca sector E, if the loss of its brittle members leaves it stable
source: >-
  The study of the seismic vulnerability of the Cajamarca regional hospital, Tables 3.6-3.16, with its failure mode
  given. The values are worked from the Hirosawa method as PAHO adapts it. It recomputes published data and is no
  assessment of the real building.
inputs:
  storeys: cajamarca-e-storeys.csv
  members: []
  height: 20.17 m                   # with the machine room
  fc: 485 kgf/cm^2
  tau0: 8.1 kgf/cm^2
  symmetric: false
  plan_area: 3070.08 m^2
  projection_area: 551.44 m^2
  plan_length: 72.30 m
  plan_width: 43.50 m
  wing_length: 57.90 m
  neck_width: 57.90 m
  full_width: 76.50 m
  atrium_ratio: 0.1356              # 397.62 / 2933.36 m^2: the thesis takes another plan area here
  atrium_offset: 14.40 m
  basement_area: 0 m^2
  has_joint: true
  joint_width: 5 cm
  deformation: []
  cracking: [wall_cracks]
  fire: never
  chemicals: true
  damage: light
  sloping: true
  failure_mode: B
for:
  hirosawa@paho:
    Iso: 0.2036                     # the thesis's demand, so that only the capacity differs
  hirosawa@cajamarca:
    zone: 3
    soil: S2
    category: A1
    system: concrete_dual
    irregularities: [mass, reentrant_corners]
    reference_columns:
      - {storey: 1, load: 270361.44 kgf, area: 3025 cm^2}
      - {storey: 2, load: 205960.28 kgf, area: 2200 cm^2}
      - {storey: 3, load: 142546.09 kgf, area: 2200 cm^2}
      - {storey: 4, load: 87737.20 kgf, area: 2200 cm^2}
      - {storey: 5, load: 30287.70 kgf, area: 1650 cm^2}
expect:
  hirosawa@paho:
    F[1,x]: 1.0000
    Is[1,x]: 0.2953
    Is[2,x]: 0.3037
    Is[3,x]: 0.3771
    Is[4,x]: 0.5287
    Is[5,x]: 0.8290
    Is[1,y]: 0.2206
    Is[2,y]: 0.2248
    Is[3,y]: 0.2815
    Is[4,y]: 0.3956
    Is[5,y]: 0.6105
    building_safe: pass
