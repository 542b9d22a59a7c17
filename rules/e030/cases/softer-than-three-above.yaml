title: A ground floor that is soft only against the mean of the three storeys above
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 3
  N60: 30
  category: C
  system: concrete_dual
  irregularities: []
  storeys:
    - {height: 3 m, weight: 250 tonf, stiffness: {x: 60000 tonf/m}, shear_area: 9.0 m^2, elastic_drift_avg: {x: 0.00100}}
    - {height: 3 m, weight: 250 tonf, stiffness: {x: 75000 tonf/m}, shear_area: 10 m^2, elastic_drift_avg: {x: 0.00085}}
    - {height: 3 m, weight: 250 tonf, stiffness: {x: 80000 tonf/m}, shear_area: 10.5 m^2, elastic_drift_avg: {x: 0.00078}}
    - {height: 3 m, weight: 250 tonf, stiffness: {x: 85000 tonf/m}, shear_area: 11 m^2, elastic_drift_avg: {x: 0.00070}}
for:
  e030@2003: {soil: S2}
expect:
  e030@2003:
    Z: 0.40
    soil: S2
    S: 1.20
    Tp: 0.60 s
    U: 1.00
    R0[x]: 7.00
    R0[y]: 7.00
    CT[x]: 45.00
    CT[y]: 45.00
    R[x]: 5.25
    V[x]: 228.57 tonf
    V[y]: 228.57 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    irregularity_found[soft_storey]: true
    irregularity_found[extreme_soft_storey]: false
    V_dynamic_min[x]: 205.71 tonf
    displacement_factor[x]: 3.9375
  e030@2016:
    Z: 0.35
    soil: S2
    S: 1.15
    Tp: 0.60 s
    TL: 2.00 s
    U: 1.00
    R0[x]: 7.00
    R0[y]: 7.00
    CT[x]: 60.00
    CT[y]: 60.00
    R[x]: 5.25
    V[x]: 191.67 tonf
    V[y]: 191.67 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    irregularity_found[soft_storey]: true
    irregularity_found[extreme_soft_storey]: false
    Ia: 0.75
    V_dynamic_min[x]: 172.50 tonf
    displacement_factor[x]: 5.25
  e030@2018:
    Z: 0.35
    soil: S2
    S: 1.15
    Tp: 0.60 s
    TL: 2.00 s
    U: 1.00
    R0[x]: 7.00
    R0[y]: 7.00
    CT[x]: 60.00
    CT[y]: 60.00
    R[x]: 5.25
    V[x]: 191.67 tonf
    V[y]: 191.67 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    irregularity_found[soft_storey]: true
    irregularity_found[extreme_soft_storey]: false
    Ia: 0.75
    V_dynamic_min[x]: 172.50 tonf
    displacement_factor[x]: 4.4625
  e030@2026:
    Z: 0.35
    soil: S3
    S: 1.20
    Tp: 0.90 s
    TL: 1.60 s
    U: 1.00
    R0[x]: 7.00
    R0[y]: 7.00
    CT[x]: 60.00
    CT[y]: 60.00
    R[x]: 5.25
    V[x]: 200.00 tonf
    V[y]: 200.00 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    irregularity_found[soft_storey]: true
    irregularity_found[extreme_soft_storey]: false
    Ia: 0.75
    V_dynamic_min[x]: 180.00 tonf
    displacement_factor[x]: 4.4625
