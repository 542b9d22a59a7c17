title: Cajamarca sector E, columns as members and walls as sums
source: >-
  The study of the seismic vulnerability of the Cajamarca regional hospital, with the columns of Tables 3.7 and 3.8.
  Its text does not say how they are turned, so the 55 cm side is ASSUMED to lie along y. The values under cajamarca
  are printed; those under paho are worked from the Hirosawa method as PAHO adapts it. It recomputes published data
  and is no assessment of the real building.
inputs:
  storeys: cajamarca-e-storeys-walls.csv
  members: cajamarca-e-columns.csv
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
  hirosawa@cajamarca:
    area[2,y,Asc]: 35200 cm^2
    area[2,y,Ac1]: 0 cm^2
    area[2,y,Ac2]: 68200 cm^2
    member_class[7,x]: Ac2          # 2.40 / 0.40 is exactly 6
    member_class[7,y]: Ac2
    Is[2,y]: 0.673
    Is[4,x]: 0.932
  hirosawa@paho:
    area[2,y,Ac1]: 68200 cm^2       # 3.20 / 0.55 = 5.8
    area[2,x,Ac2]: 68200 cm^2
    member_class[7,x]: Ac2
    member_class[7,y]: Ac1
    Is[1,y]: 0.1994
    Is[2,y]: 0.2233
    safe[1,y]: fail
    safe[2,y]: pass
