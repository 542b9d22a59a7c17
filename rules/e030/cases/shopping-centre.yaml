title: A shopping centre with dampers, on stiff ground of long period
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 4
  vs30: 700 m/s
  Ts: 0.40 s
  category: B
  dampers: true
  system: {x: steel_omf, y: limited_ductility_walls}
  irregularities: [extreme_torsion]
  height: 16 m
  weight: 5000 tonf
  storey_count: 4
  wall_density: 3 %
  wall_thickness: 12 cm
  transfer_share: 0.30
for:
  e030@2003: {zone: 3}
expect:
  e030@2003:
    Z: 0.40
    soil: S2
    S: 1.20
    Tp: 0.60 s
    U: 1.30
    R0[x]: refer
    R0[y]: 4.00
    CT[x]: 35.00
    CT[y]: 60.00
    R[x]: refer
    V[x]: refer
    V[y]: 2600.00 tonf
    system_allowed[x]: pass
    system_allowed[y]: fail
    irregularity_allowed: pass
    drift_limit[x]: 0.0100
    drift_limit[y]: 0.0070
    irregularity_present[torsion]: true
    stations: undetermined
  e030@2016:
    Z: 0.45
    soil: S1
    S: 1.00
    Tp: 0.40 s
    TL: 2.50 s
    U: 1.30
    R0[x]: 6.00
    R0[y]: 4.00
    CT[x]: 35.00
    CT[y]: 60.00
    R[x]: 3.60
    V[x]: 1777.34 tonf
    V[y]: 3046.875 tonf
    system_allowed[x]: fail
    system_allowed[y]: fail
    irregularity_allowed: fail
    drift_limit[x]: 0.0100
    drift_limit[y]: 0.0050
    Ip: 0.60
    irregularity_present[torsion]: false
    storey_limit_ok[x]: na
    storey_limit_ok[y]: pass
    transfer_ok: fail
    stations: 2
  e030@2018:
    Z: 0.45
    soil: S1
    S: 1.00
    Tp: 0.40 s
    TL: 2.50 s
    U: 1.30
    R0[x]: 4.00
    R0[y]: 4.00
    CT[x]: 35.00
    CT[y]: 60.00
    R[x]: 2.40
    V[x]: 2666.02 tonf
    V[y]: 3046.875 tonf
    system_allowed[x]: fail
    system_allowed[y]: fail
    irregularity_allowed: fail
    drift_limit[x]: 0.0100
    drift_limit[y]: 0.0050
    Ip: 0.60
    irregularity_present[torsion]: false
    storey_limit_ok[x]: na
    storey_limit_ok[y]: pass
    transfer_ok: fail
    stations: 2
  e030@2026:
    Z: 0.45
    soil: S1
    S: 1.10
    Tp: 0.60 s
    TL: 2.00 s
    U: 1.30
    R0[x]: 4.00
    R0[y]: 3.50
    CT[x]: 35.00
    CT[y]: 60.00
    R[x]: 2.40
    V[x]: 3351.56 tonf
    V[y]: 3830.36 tonf
    system_allowed[x]: fail
    system_allowed[y]: fail
    irregularity_allowed: fail
    drift_limit[x]: 0.0100
    drift_limit[y]: 0.0040
    Ts_required: true
    Ts_measured: pass
    design_soil: S2
    Ip: 0.60
    irregularity_present[torsion]: false
    storey_limit_ok[x]: na
    storey_limit_ok[y]: pass
    thin_walls_ok[x]: na
    thin_walls_ok[y]: pass
    transfer_ok: fail
    stations: 2
