title: Five storeys over an open ground floor, with every irregularity that a test can find
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 2
  N60: 10
  category: C
  system: concrete_frames
  irregularities: []
  period_method: rayleigh
  reentrant_ratio: {x: 0.30, y: 0.25}
  opening_ratio: 0.55
  skew_angle: 40 deg
  skew_shear_share: 0.15
  offsets:
    - {shear_share: 0.15, offset_ratio: 1.2}
    - {shear_share: 0.12, reoriented: true}
    - {shear_share: 0.08, offset_ratio: 0.6}
  storeys:
    - {height: 4 m, weight: 480 tonf, stiffness: 16000 tonf/m, strength: 300 tonf, shear_area: 4 m^2, extent: 24 m}
    - {height: 3 m, weight: 300 tonf, stiffness: 40000 tonf/m, strength: 500 tonf, shear_area: 5 m^2, extent: 18 m}
    - {height: 3 m, weight: 300 tonf, stiffness: 40000 tonf/m, strength: 500 tonf, shear_area: 5 m^2, extent: 18 m}
    - {height: 3 m, weight: 300 tonf, stiffness: 36000 tonf/m, strength: 450 tonf, shear_area: 5 m^2, extent: 18 m}
    - {height: 3 m, weight: 200 tonf, stiffness: 30000 tonf/m, strength: 400 tonf, shear_area: 5 m^2, extent: 18 m}
for:
  e030@2003: {soil: S3}
expect:
  e030@2003:
    Z: 0.30
    soil: S3
    S: 1.40
    Tp: 0.90 s
    U: 1.00
    R0[x]: 8.00
    R0[y]: 8.00
    CT[x]: 35.00
    CT[y]: 35.00
    R[x]: 6.00
    V[x]: 276.50 tonf
    V[y]: 276.50 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    irregularity_found[soft_storey]: true
    irregularity_found[extreme_soft_storey]: false
    irregularity_found[weak_storey]: false
    irregularity_found[extreme_weak_storey]: false
    irregularity_found[mass]: true
    irregularity_found[vertical_geometry]: true
    irregularity_found[discontinuity]: true
    irregularity_found[extreme_discontinuity]: false
    irregularity_found[torsion]: false
    irregularity_found[extreme_torsion]: false
    irregularity_found[reentrant_corners]: true
    irregularity_found[diaphragm_discontinuity]: true
    irregularity_found[non_parallel]: false
    period[x]: 0.6342 s
    drift[1,x]: 0.01944
    max_drift[x]: 0.01944
    max_drift_ok[x]: fail
    Q[1,x]: 0.01852
    static_allowed: false
    ties_required: true
  e030@2016:
    Z: 0.25
    soil: S3
    S: 1.40
    Tp: 1.00 s
    TL: 1.60 s
    U: 1.00
    R0[x]: 8.00
    R0[y]: 8.00
    CT[x]: 35.00
    CT[y]: 35.00
    R[x]: 3.40
    V[x]: 406.62 tonf
    V[y]: 406.62 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: fail
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    irregularity_found[soft_storey]: true
    irregularity_found[extreme_soft_storey]: true
    irregularity_found[weak_storey]: true
    irregularity_found[extreme_weak_storey]: true
    irregularity_found[mass]: true
    irregularity_found[vertical_geometry]: true
    irregularity_found[discontinuity]: true
    irregularity_found[extreme_discontinuity]: true
    irregularity_found[torsion]: false
    irregularity_found[extreme_torsion]: false
    irregularity_found[reentrant_corners]: true
    irregularity_found[diaphragm_discontinuity]: true
    irregularity_found[non_parallel]: true
    Ia: 0.50
    Ip: 0.85
    period[x]: 0.6342 s
    drift[1,x]: 0.02160
    max_drift[x]: 0.02160
    max_drift_ok[x]: fail
    static_allowed: false
    ties_required: undetermined
  e030@2018:
    Z: 0.25
    soil: S3
    S: 1.40
    Tp: 1.00 s
    TL: 1.60 s
    U: 1.00
    R0[x]: 8.00
    R0[y]: 8.00
    CT[x]: 35.00
    CT[y]: 35.00
    R[x]: 3.40
    V[x]: 406.62 tonf
    V[y]: 406.62 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: fail
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    irregularity_found[soft_storey]: true
    irregularity_found[extreme_soft_storey]: true
    irregularity_found[weak_storey]: true
    irregularity_found[extreme_weak_storey]: true
    irregularity_found[mass]: true
    irregularity_found[vertical_geometry]: true
    irregularity_found[discontinuity]: true
    irregularity_found[extreme_discontinuity]: true
    irregularity_found[torsion]: false
    irregularity_found[extreme_torsion]: false
    irregularity_found[reentrant_corners]: true
    irregularity_found[diaphragm_discontinuity]: true
    irregularity_found[non_parallel]: true
    Ia: 0.50
    Ip: 0.85
    period[x]: 0.6342 s
    drift[1,x]: 0.01836
    max_drift[x]: 0.01836
    max_drift_ok[x]: fail
    static_allowed: false
    ties_required: undetermined
  e030@2026:
    Z: 0.25
    soil: S4
    S: 1.70
    Tp: 1.20 s
    TL: 1.60 s
    U: 1.00
    R0[x]: 8.00
    R0[y]: 8.00
    CT[x]: 35.00
    CT[y]: 35.00
    R[x]: 3.40
    V[x]: 493.75 tonf
    V[y]: 493.75 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: fail
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    irregularity_found[soft_storey]: true
    irregularity_found[extreme_soft_storey]: true
    irregularity_found[weak_storey]: true
    irregularity_found[extreme_weak_storey]: true
    irregularity_found[mass]: true
    irregularity_found[vertical_geometry]: true
    irregularity_found[discontinuity]: true
    irregularity_found[extreme_discontinuity]: true
    irregularity_found[torsion]: false
    irregularity_found[extreme_torsion]: false
    irregularity_found[reentrant_corners]: true
    irregularity_found[diaphragm_discontinuity]: true
    irregularity_found[non_parallel]: true
    Ia: 0.50
    Ip: 0.85
    period[x]: 0.6342 s
    drift[1,x]: 0.02230
    max_drift[x]: 0.02230
    max_drift_ok[x]: fail
    static_allowed: false
    ties_required: undetermined
