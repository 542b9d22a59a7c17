title: A hospital in zone 3 that has a light roof and no isolators
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 3
  vs30: 600 m/s
  category: A1
  system: {x: concrete_walls, y: concrete_dual}
  wall_shear_share: {x: 0.90, y: 0.70}
  irregularities: []
  height: 8 m
  weight: 2400 tonf
  storey_count: 2
  roofed_area: 3000 m^2
for:
  e030@2003: {Ts: 0.20 s}
  e030@2018: {light_roof: true}
  e030@2026: {light_roof: true}
expect:
  e030@2003:
    Z: 0.40
    soil: S1
    S: 1.00
    Tp: 0.40 s
    U: 1.50
    R0[x]: 6.00
    R0[y]: 7.00
    CT[x]: 60.00
    CT[y]: 45.00
    R[x]: 6.00
    V[x]: 600.00 tonf
    V[y]: 514.29 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    stations: 0
    system_by_shear[x]: concrete_walls
    system_by_shear[y]: concrete_dual
    system_matches_shear[y]: pass
  e030@2016:
    Z: 0.35
    soil: S1
    S: 1.00
    Tp: 0.40 s
    TL: 2.50 s
    U: 1.50
    R0[x]: 6.00
    R0[y]: 7.00
    CT[x]: 60.00
    CT[y]: 60.00
    R[x]: 6.00
    V[x]: 525.00 tonf
    V[y]: 450.00 tonf
    system_allowed[x]: fail
    system_allowed[y]: fail
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    isolation_required: true
    isolation_design: na
    stations: 0
    system_by_shear[x]: concrete_walls
    system_by_shear[y]: concrete_walls
    system_matches_shear[y]: fail
  e030@2018:
    Z: 0.35
    soil: S1
    S: 1.00
    Tp: 0.40 s
    TL: 2.50 s
    U: 1.50
    R0[x]: 6.00
    R0[y]: 7.00
    CT[x]: 60.00
    CT[y]: 60.00
    R[x]: 6.00
    V[x]: 525.00 tonf
    V[y]: 450.00 tonf
    system_allowed[x]: fail
    system_allowed[y]: fail
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    isolation_required: true
    isolation_design: na
    stations: 0
    system_by_shear[x]: concrete_walls
    system_by_shear[y]: concrete_walls
    system_matches_shear[y]: fail
  e030@2026:
    Z: 0.35
    soil: S1
    S: 1.00
    Tp: 0.40 s
    TL: 2.50 s
    U: 1.50
    R0[x]: 6.00
    R0[y]: 7.00
    CT[x]: 60.00
    CT[y]: 60.00
    R[x]: 6.00
    V[x]: 525.00 tonf
    V[y]: 450.00 tonf
    system_allowed[x]: fail
    system_allowed[y]: fail
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    isolation_required: true
    isolation_design: na
    stations: 1
    system_by_shear[x]: concrete_walls
    system_by_shear[y]: concrete_walls
    system_matches_shear[y]: fail
