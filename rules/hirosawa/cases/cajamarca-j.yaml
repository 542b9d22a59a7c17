title: Cajamarca regional hospital, sector J
source: >-
  The study of the seismic vulnerability of the Cajamarca regional hospital, Tables 3.6-3.12, 3.15, 3.16, A.4 and A.8.
  The values under cajamarca are those that it prints; those under paho are worked from the Hirosawa method as PAHO
  adapts it. It recomputes published data and is no assessment of the real building.
inputs:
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
for:
  hirosawa@paho:
    Iso: 0.1443                     # the thesis's demand
    "storeys[2].weight": 20 tonf    # ASSUMED, about 100 kgf/m^2
  hirosawa@cajamarca:
    zone: 3
    soil: S2
    category: A1
    system: concrete_frames
    irregularities: []
    reference_columns:
      - {storey: 1, load: 14120.72 kgf, area: 900 cm^2}
expect:
  hirosawa@cajamarca:
    normal_stress[1]: 15.69 kgf/cm^2
    area[1,x,Asc]: 8100 cm^2
    area[1,y,Ac2]: 10800 cm^2
    Csc[1,x]: 0.79
    Cma[1,x]: 2.79
    Ca[1,x]: 2.79
    Cma[1,y]: 2.29                  # thesis: 2.79, from the area along x
    Cc[1,x]: 0.49
    mode[1,x]: C
    F[1,x]: 0.80
    Eo[1,x]: 0.39
    aspect_ratio: 6.94
    Rh[1]: 0.76
    Rh[2]: 1.32
    q[aspect]: 0.95
    q[uniformity]: 0.95
    SD: 0.90
    T: 0.80
    Is[1,x]: 0.284
    Is[1,y]: 0.284
    Is[2,x]: na
    safe[2,x]: na
    Sa[x]: 0.189
    Eso_peru[x]: 0.25
    Iso[x]: 0.144
    building_safe: pass
    vulnerability: low
  hirosawa@paho:
    aspect_ratio: 3.4694
    SD: 0.9500
    mode[1,x]: A
    F[1,x]: 0.8000
    Is[1,x]: 1.3222
    Is[1,y]: 1.1901
    building_safe: pass
