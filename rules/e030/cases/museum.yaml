title: A museum on the coast whose site period has not been measured
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 4
  soil: S1
  N60: 60
  su: 90 kPa
  category: B
  system: {x: concrete_dual, y: wood}
  wall_shear_share: {x: 0.50}
  irregularities: []
  height: 10 m
  weight: 800 tonf
for:
  e030@2003: {zone: 3}
expect:
  e030@2003:
    Z: 0.40
    soil: S1
    S: 1.00
    Tp: 0.40 s
    U: 1.30
    R0[x]: 7.00
    R0[y]: 7.00
    CT[x]: 45.00
    CT[y]: refer
    R[x]: 7.00
    V[x]: 148.57 tonf
    V[y]: refer
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0100
    soil_by_tests: undetermined
    soil_ok: undetermined
    system_matches_shear[x]: pass
    period[y]: refer
  e030@2016:
    Z: 0.45
    soil: S1
    S: 1.00
    Tp: 0.40 s
    TL: 2.50 s
    U: 1.30
    R0[x]: 7.00
    R0[y]: 7.00
    CT[x]: 60.00
    CT[y]: refer
    R[x]: 7.00
    V[x]: 167.14 tonf
    V[y]: refer
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0100
    soil_by_tests: S2
    soil_ok: fail
    system_matches_shear[x]: pass
    period[y]: refer
  e030@2018:
    Z: 0.45
    soil: S1
    S: 1.00
    Tp: 0.40 s
    TL: 2.50 s
    U: 1.30
    R0[x]: 7.00
    R0[y]: 7.00
    CT[x]: 60.00
    CT[y]: refer
    R[x]: 7.00
    V[x]: 167.14 tonf
    V[y]: refer
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0100
    soil_by_tests: S2
    soil_ok: fail
    system_matches_shear[x]: pass
    period[y]: refer
  e030@2026:
    Z: 0.45
    soil: S1
    S: 1.00
    Tp: 0.40 s
    TL: 2.50 s
    U: 1.30
    R0[x]: 7.00
    R0[y]: 7.00
    CT[x]: 60.00
    CT[y]: refer
    R[x]: 7.00
    V[x]: 167.14 tonf
    V[y]: refer
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0100
    soil_by_tests: S2
    soil_ok: fail
    Ts_required: true
    Ts_measured: undetermined
    design_soil: S1
    system_matches_shear[x]: pass
    period[y]: refer
