title: A school gymnasium of moment frames under a light roof
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 2
  su: 120 kPa
  category: A2
  system: {x: steel_imf, y: steel_omf}
  irregularities: []
  height: 7 m
  weight: 90 tonf
  bearing_pressure: 0.08 MPa
  footing_load: 15 tonf
for:
  e030@2003: {soil: S1}
  e030@2018: {light_roof: true}
  e030@2026: {light_roof: true}
expect:
  e030@2003:
    Z: 0.30
    soil: S1
    S: 1.00
    Tp: 0.40 s
    U: 1.50
    R0[x]: refer
    R0[y]: refer
    CT[x]: 35.00
    CT[y]: 35.00
    R[x]: refer
    V[x]: refer
    V[y]: refer
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0100
    drift_limit[y]: 0.0100
    soil_by_tests: undetermined
    ties_required: false
    tie_force: na
  e030@2016:
    Z: 0.25
    soil: S1
    S: 1.00
    Tp: 0.40 s
    TL: 2.50 s
    U: 1.50
    R0[x]: 7.00
    R0[y]: 6.00
    CT[x]: 35.00
    CT[y]: 35.00
    R[x]: 7.00
    V[x]: 12.05 tonf
    V[y]: 14.06 tonf
    system_allowed[x]: fail
    system_allowed[y]: fail
    irregularity_allowed: pass
    drift_limit[x]: 0.0100
    drift_limit[y]: 0.0100
    soil_by_tests: S1
    ties_required: true
    tie_force: 1.50 tonf
  e030@2018:
    Z: 0.25
    soil: S1
    S: 1.00
    Tp: 0.40 s
    TL: 2.50 s
    U: 1.50
    R0[x]: 5.00
    R0[y]: 4.00
    CT[x]: 35.00
    CT[y]: 35.00
    R[x]: 5.00
    V[x]: 16.875 tonf
    V[y]: 21.09 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0100
    drift_limit[y]: 0.0100
    soil_by_tests: S1
    ties_required: true
    tie_force: 1.50 tonf
  e030@2026:
    Z: 0.25
    soil: S1
    S: 1.00
    Tp: 0.40 s
    TL: 2.50 s
    U: 1.50
    R0[x]: 5.00
    R0[y]: 4.00
    CT[x]: 35.00
    CT[y]: 35.00
    R[x]: 5.00
    V[x]: 16.875 tonf
    V[y]: 21.09 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0100
    drift_limit[y]: 0.0100
    soil_by_tests: S1
    ties_required: true
    tie_force: 1.50 tonf
