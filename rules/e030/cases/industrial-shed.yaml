title: An industrial shed with a flexible roof
source: >-
  An invented building. The third layer lies below 30 m, so its speed is not needed.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 3
  category: C
  industrial: true
  rigid_diaphragm: false
  system: {x: steel_smf, y: steel_scbf}
  irregularities: []
  plan_size: {x: 40 m, y: 18 m}
  resisting_moment: {y: 100 tonf*m}
  layers:
    - {thickness: 12 m, vs: 140 m/s}
    - {thickness: 18 m, vs: 190 m/s}
    - {thickness: 20 m}
  storeys:
    - {height: 8 m, dead: 70 tonf, live: 20 tonf, elastic_drift: {x: 0.0024}, elastic_drift_avg: {x: 0.0012}, stiffness: {y: 4000 tonf/m}}
for:
  e030@2003: {soil: S3}
expect:
  e030@2003:
    Z: 0.40
    soil: S3
    S: 1.40
    Tp: 0.90 s
    U: 1.00
    R0[x]: 9.50
    R0[y]: 6.00
    CT[x]: 35.00
    CT[y]: 45.00
    R[x]: 9.50
    V[x]: 11.05 tonf
    V[y]: 17.50 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: na
    drift_limit[y]: na
    drift[1,x]: 0.0171
    drift_ok[1,x]: na
    drift[1,y]: 0.002461
    torsion_ok[1,x]: pass
    eccentricity[1,x]: 0.90 m
    Mt[1,x]: 9.947 tonf*m
    overturning_safety[y]: 0.7143
    overturning_ok[x]: pass
    overturning_ok[y]: fail
  e030@2016:
    Z: 0.35
    soil: S3
    S: 1.20
    Tp: 1.00 s
    TL: 1.60 s
    U: 1.00
    R0[x]: 8.00
    R0[y]: 8.00
    CT[x]: 35.00
    CT[y]: 45.00
    R[x]: 8.00
    V[x]: 9.844 tonf
    V[y]: 9.844 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0200
    drift_limit[y]: 0.0200
    vs30: 166.25 m/s
    drift[1,x]: 0.0144
    drift_ok[1,x]: pass
    drift[1,y]: 0.001846
    time_history_drift_limit[x]: 0.0250
    torsion_ok[1,x]: pass
    eccentricity[1,x]: na
    Mt[1,x]: na
    overturning_safety[y]: 1.270
    overturning_ok[x]: pass
    overturning_ok[y]: pass
  e030@2018:
    Z: 0.35
    soil: S3
    S: 1.20
    Tp: 1.00 s
    TL: 1.60 s
    U: 1.00
    R0[x]: 8.00
    R0[y]: 7.00
    CT[x]: 35.00
    CT[y]: 45.00
    R[x]: 8.00
    V[x]: 9.844 tonf
    V[y]: 11.25 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0200
    drift_limit[y]: 0.0200
    vs30: 166.25 m/s
    drift[1,x]: 0.0144
    drift_ok[1,x]: pass
    drift[1,y]: 0.001846
    time_history_drift_limit[x]: 0.0250
    torsion_ok[1,x]: pass
    eccentricity[1,x]: na
    Mt[1,x]: na
    overturning_safety[y]: 1.111
    overturning_ok[x]: pass
    overturning_ok[y]: fail
  e030@2026:
    Z: 0.35
    soil: S4
    S: 1.30
    Tp: 1.20 s
    TL: 1.60 s
    U: 1.00
    R0[x]: 8.00
    R0[y]: 7.00
    CT[x]: 35.00
    CT[y]: 45.00
    R[x]: 8.00
    V[x]: 10.66 tonf
    V[y]: 12.19 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0200
    drift_limit[y]: 0.0200
    vs30: 166.25 m/s
    drift[1,x]: 0.0144
    drift_ok[1,x]: pass
    drift[1,y]: 0.002000
    time_history_drift_limit[x]: 0.0250
    torsion_ok[1,x]: pass
    eccentricity[1,x]: na
    Mt[1,x]: na
    overturning_safety[y]: 1.026
    overturning_ok[x]: pass
    overturning_ok[y]: fail
