title: An isolated hospital on hard rock on the coast
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 4
  vs30: 1600 m/s
  category: A1
  isolated: true
  system: {x: concrete_frames, y: steel_smf}
  irregularities: []
  height: 20 m
  weight: 9000 tonf
  storey_count: 5
  roofed_area: 10000 m^2
  wall_shear_share: 0.20
  Ts: 0.2 s
for:
  e030@2003: {zone: 3}
expect:
  e030@2003:
    Z: 0.40
    soil: S1
    S: 1.00
    Tp: 0.40 s
    U: 1.50
    R0[x]: 8.00
    R0[y]: 9.50
    CT[x]: 35.00
    CT[y]: 35.00
    R[x]: 8.00
    V[x]: 1181.25 tonf
    V[y]: 994.74 tonf
    system_allowed[x]: fail
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0100
    stations: 1
    system_by_shear[x]: concrete_frames
    system_matches_shear[x]: pass
    system_matches_shear[y]: na
    static_allowed: true
    vertical_ratio: 0.2667
  e030@2016:
    Z: 0.45
    soil: S0
    S: 0.80
    Tp: 0.30 s
    TL: 3.00 s
    U: 1.00
    R0[x]: 8.00
    R0[y]: 8.00
    CT[x]: 35.00
    CT[y]: 35.00
    R[x]: 8.00
    V[x]: 531.56 tonf
    V[y]: 531.56 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0100
    isolation_required: true
    isolation_design: refer
    stations: 2
    system_by_shear[x]: concrete_frames
    system_matches_shear[x]: pass
    system_matches_shear[y]: na
    static_allowed: true
    vertical_ratio: 0.24
  e030@2018:
    Z: 0.45
    soil: S0
    S: 0.80
    Tp: 0.30 s
    TL: 3.00 s
    U: 1.00
    R0[x]: 8.00
    R0[y]: 8.00
    CT[x]: 35.00
    CT[y]: 35.00
    R[x]: 8.00
    V[x]: 531.56 tonf
    V[y]: 531.56 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0100
    isolation_required: true
    isolation_design: refer
    stations: 2
    system_by_shear[x]: concrete_frames
    system_matches_shear[x]: pass
    system_matches_shear[y]: na
    static_allowed: true
    vertical_ratio: 0.24
  e030@2026:
    Z: 0.45
    soil: S0
    S: 0.80
    Tp: 0.30 s
    TL: 3.00 s
    U: 1.00
    R0[x]: 8.00
    R0[y]: 8.00
    CT[x]: 35.00
    CT[y]: 35.00
    R[x]: 8.00
    V[x]: 531.56 tonf
    V[y]: 531.56 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0100
    isolation_required: true
    isolation_design: refer
    stations: 2
    system_by_shear[x]: concrete_frames
    system_matches_shear[x]: pass
    system_matches_shear[y]: na
    Ts_required: false
    Ts_measured: na
    design_soil: S0
    static_allowed: true
    vertical_ratio: 0.24
