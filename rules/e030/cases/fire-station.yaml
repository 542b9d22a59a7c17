title: A fire station in zone 1 with an extreme irregularity, on very soft clay
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 1
  su: 20 kPa
  category: A2
  system: {x: concrete_frames, y: steel_scbf}
  wall_shear_share: {x: 0.10}
  irregularities: [extreme_soft_storey]
  height: 9 m
  weight: 600 tonf
for:
  e030@2003: {Ts: 0.8 s}
expect:
  e030@2003:
    Z: 0.15
    soil: S3
    S: 1.40
    Tp: 0.90 s
    U: 1.50
    R0[x]: 8.00
    R0[y]: 6.00
    CT[x]: 35.00
    CT[y]: 45.00
    R[x]: 6.00
    V[x]: 78.75 tonf
    V[y]: 105.00 tonf
    system_allowed[x]: fail
    system_allowed[y]: pass
    irregularity_allowed: fail
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0100
    soil_by_tests: S3
    irregularity_present[soft_storey]: true
    irregularity_present[extreme_soft_storey]: false
    system_matches_shear[x]: pass
  e030@2016:
    Z: 0.10
    soil: S3
    S: 2.00
    Tp: 1.00 s
    TL: 1.60 s
    U: 1.50
    R0[x]: 8.00
    R0[y]: 8.00
    CT[x]: 35.00
    CT[y]: 45.00
    R[x]: 4.00
    V[x]: 112.50 tonf
    V[y]: 112.50 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: fail
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0100
    soil_by_tests: S3
    Ia: 0.50
    irregularity_present[soft_storey]: false
    irregularity_present[extreme_soft_storey]: true
    system_matches_shear[x]: pass
  e030@2018:
    Z: 0.10
    soil: S3
    S: 2.00
    Tp: 1.00 s
    TL: 1.60 s
    U: 1.50
    R0[x]: 8.00
    R0[y]: 7.00
    CT[x]: 35.00
    CT[y]: 45.00
    R[x]: 4.00
    V[x]: 112.50 tonf
    V[y]: 128.57 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: fail
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0100
    soil_by_tests: S3
    Ia: 0.50
    irregularity_present[soft_storey]: false
    irregularity_present[extreme_soft_storey]: true
    system_matches_shear[x]: pass
  e030@2026:
    Z: 0.10
    soil: S4
    S: 2.40
    Tp: 1.20 s
    TL: 1.60 s
    U: 1.50
    R0[x]: 8.00
    R0[y]: 7.00
    CT[x]: 35.00
    CT[y]: 45.00
    R[x]: 4.00
    V[x]: 135.00 tonf
    V[y]: 154.29 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: fail
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0100
    soil_by_tests: S4
    Ia: 0.50
    irregularity_present[soft_storey]: false
    irregularity_present[extreme_soft_storey]: true
    system_matches_shear[x]: pass
