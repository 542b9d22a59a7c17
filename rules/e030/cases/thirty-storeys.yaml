title: Thirty storeys of steel frames, where the floor on C/R governs
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 4
  soil: S1
  category: C
  system: steel_smf
  irregularities: []
  storeys:
    - {height: 3.5 m, weight: 500 tonf, stiffness: {x: 50000 tonf/m}}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
    - {height: 3.5 m, weight: 500 tonf}
for:
  e030@2003: {zone: 3}
expect:
  e030@2003:
    period[x]: 3.000 s
    C[x]: 0.3333
    R[x]: 9.5
    V[x]: 750.00 tonf
    Fa[x]: 112.50 tonf
    F[30,x]: 153.629 tonf
    drift[1,x]: 0.0085714           # without the floor
    Q[1,x]: 0.06429
    drift[2,x]: undetermined
    static_allowed: false
  e030@2016:
    C[x]: 0.27778
    V[x]: 843.75 tonf
    k[x]: 2.000
    F[30,x]: 80.315 tonf
    Sa[x]: 0.015625
    drift[1,x]: 0.0080357
    drift_ok[1,x]: pass
    V_dynamic_min[x]: 675.00 tonf
    time_history_drift_limit[x]: 0.0125
    stations: 2
  e030@2018:
    V[x]: 742.50 tonf
    drift[1,x]: 0.0080357
    records_min: 3
  e030@2026:
    V[x]: 742.50 tonf
    joint_min: 94.5 cm
    records_min: 7
