title: A small rural school of wood and earth
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 3
  su: 60 kPa
  category: A2
  small_rural: true
  system: {x: wood, y: earth}
  irregularities: []
  period: 0.2 s
  weight: 40 tonf
  bearing_pressure: 0.12 MPa
  footing_load: 8 tonf
for:
  e030@2003: {Ts: 0.5 s}
expect:
  e030@2003:
    Z: 0.40
    soil: S2
    S: 1.20
    Tp: 0.60 s
    U: 1.50
    R0[x]: 7.00
    R0[y]: refer
    CT[x]: refer
    CT[y]: refer
    R[x]: 7.00
    V[x]: 10.29 tonf
    V[y]: refer
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0100
    drift_limit[y]: refer
    soil_by_tests: S2
    ties_required: false
    tie_force: na
  e030@2016:
    Z: 0.35
    soil: S2
    S: 1.15
    Tp: 0.60 s
    TL: 2.00 s
    U: 1.50
    R0[x]: 7.00
    R0[y]: refer
    CT[x]: refer
    CT[y]: refer
    R[x]: 7.00
    V[x]: 8.625 tonf
    V[y]: refer
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0100
    drift_limit[y]: refer
    soil_by_tests: S2
    ties_required: true
    tie_force: 0.80 tonf
  e030@2018:
    Z: 0.35
    soil: S2
    S: 1.15
    Tp: 0.60 s
    TL: 2.00 s
    U: 1.50
    R0[x]: 7.00
    R0[y]: refer
    CT[x]: refer
    CT[y]: refer
    R[x]: 7.00
    V[x]: 8.625 tonf
    V[y]: refer
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0100
    drift_limit[y]: refer
    soil_by_tests: S2
    ties_required: true
    tie_force: 0.80 tonf
  e030@2026:
    Z: 0.35
    soil: S3
    S: 1.20
    Tp: 0.90 s
    TL: 1.60 s
    U: 1.50
    R0[x]: 7.00
    R0[y]: refer
    CT[x]: refer
    CT[y]: refer
    R[x]: 7.00
    V[x]: 9.00 tonf
    V[y]: refer
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0100
    drift_limit[y]: refer
    soil_by_tests: S3
    ties_required: true
    tie_force: 0.80 tonf
