title: Cajamarca regional hospital, sector E
source: >-
  The study of the seismic vulnerability of the Cajamarca regional hospital, Tables 3.6-3.16. The values under
  cajamarca are those that it prints. Those under paho are worked from the Hirosawa method as PAHO adapts it, and show
  the building neither safe nor unsafe. It recomputes published data and is no assessment of the real building.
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
    normal_stress[1]: 89.38 kgf/cm^2
    normal_stress[2]: 93.62 kgf/cm^2
    normal_stress[3]: 64.79 kgf/cm^2
    normal_stress[4]: 39.88 kgf/cm^2
    normal_stress[5]: 18.36 kgf/cm^2
    Csc[1,x]: 0.39
    Csc[2,x]: 0.37
    Csc[3,x]: 0.12
    Csc[4,x]: 0.06
    Csc[5,x]: 0.13
    Cma[1,x]: 3.25
    Cma[2,x]: 4.27
    Cma[3,x]: 3.21
    Cma[4,x]: 1.08
    Cma[5,x]: 1.57
    Cma[1,y]: 2.87
    Cma[2,y]: 3.59
    Cma[3,y]: 2.95
    Cma[4,y]: 0.98
    Cma[5,y]: 1.63
    Ca[1,x]: 3.25
    Cmar[1,x]: 0.00
    Cw[1,x]: 2.11
    Cw[2,x]: 2.09
    Cw[3,x]: 2.13
    Cw[4,x]: 2.63
    Cw[5,x]: 2.19
    Cw[1,y]: 1.48
    Cw[2,y]: 1.49
    Cw[3,y]: 1.51
    Cw[4,y]: 1.86
    Cw[5,y]: 1.55
    Cc[1,x]: 0.53
    Cc[2,x]: 0.34
    Cc[3,x]: 0.46
    Cc[4,x]: 0.61
    Cc[5,x]: 0.34
    mode[1,x]: B
    alpha3[1,x]: 0.70
    F[1,x]: 0.80
    Eo[1,x]: 1.99
    Eo[2,x]: 1.59
    Eo[3,x]: 1.48
    Eo[4,x]: 1.63
    Eo[5,x]: 1.16
    Eo[1,y]: 1.49
    Eo[2,y]: 1.18
    Eo[3,y]: 1.10
    Eo[4,y]: 1.22
    Eo[5,y]: 0.86
    aspect_ratio: 2.66
    narrowing_ratio: 0.757
    f1: 0.33
    f2: 0.20
    joint_ratio: 0.0025
    Rh[1]: 0.88
    Rh[2]: 0.87
    Rh[3]: 0.91
    Rh[4]: 1.10
    Rh[5]: 0.91
    Rh_min: 0.87                    # thesis: 0.91, same grade
    q[regularity]: 0.90
    q[aspect]: 1.00
    q[narrowing]: 0.95
    q[atrium]: 0.95
    q[eccentricity]: 0.975
    q[basement]: 1.00
    q[joint]: 0.90
    q[uniformity]: 1.00
    SD: 0.71
    T2: 0.9
    T4: 0.8
    T: 0.80
    Is[1,x]: 1.134
    Is[2,x]: 0.909
    Is[3,x]: 0.841
    Is[4,x]: 0.932
    Is[5,x]: 0.663
    Is[1,y]: 0.847
    Is[2,y]: 0.673
    Is[3,y]: 0.628
    Is[4,y]: 0.697
    Is[5,y]: 0.488
    Sa[x]: 0.266
    Eso_peru[x]: 0.35
    Iso[x]: 0.204
    Iso[y]: 0.204
    building_safe: pass
    vulnerability: low
  hirosawa@paho:
    W[1]: 16237.41 tonf             # thesis: 3383.65
    mode[1,x]: A
    F[1,x]: 0.8000
    Ca[1,x]: 0.0000
    Cma[1,x]: 0.0949
    Csc[1,x]: 0.0813
    Cw[1,x]: 0.4404
    Cc[1,x]: 0.1107
    Is[1,x]: 0.2463
    Is[2,x]: 0.2694
    Is[3,x]: 0.2987
    Is[4,x]: 0.3450
    Is[5,x]: 0.6897
    Is[1,y]: 0.1994
    Is[2,y]: 0.2158
    Is[3,y]: 0.2392
    Is[4,y]: 0.2665
    Is[5,y]: 0.5749
    safe[1,x]: pass
    safe[1,y]: fail                 # by 2 %, with sigma0 left at 0; it passes on other readings
    safe[2,y]: pass
    safe[3,y]: pass
    building_safe: fail
