title: A temporary hut on a single column
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 1
  su: 80 kPa
  category: D
  light_roof: true
  system: inverted_pendulum
  irregularities: []
  storeys:
    - {height: 3 m, dead: 4 tonf, live: 1 tonf, use: floor}
for:
  e030@2003: {soil: S2}
expect:
  e030@2003:
    Z: 0.15
    soil: S2
    S: 1.20
    Tp: 0.60 s
    U: refer
    R0[x]: refer
    R0[y]: refer
    CT[x]: refer
    CT[y]: refer
    R[x]: refer
    V[x]: refer
    V[y]: refer
    system_allowed[x]: na
    system_allowed[y]: na
    irregularity_allowed: na
    drift_limit[x]: refer
    drift_limit[y]: refer
    live_fraction: refer
    storey_weight[1]: refer
    period[x]: refer
  e030@2016:
    Z: 0.10
    soil: S2
    S: 1.60
    Tp: 0.60 s
    TL: 2.00 s
    U: refer
    R0[x]: refer
    R0[y]: refer
    CT[x]: refer
    CT[y]: refer
    R[x]: refer
    V[x]: refer
    V[y]: refer
    system_allowed[x]: na
    system_allowed[y]: na
    irregularity_allowed: na
    drift_limit[x]: refer
    drift_limit[y]: refer
    live_fraction: refer
    storey_weight[1]: refer
    period[x]: refer
  e030@2018:
    Z: 0.10
    soil: S2
    S: 1.60
    Tp: 0.60 s
    TL: 2.00 s
    U: refer
    R0[x]: refer
    R0[y]: refer
    CT[x]: refer
    CT[y]: refer
    R[x]: refer
    V[x]: refer
    V[y]: refer
    system_allowed[x]: na
    system_allowed[y]: na
    irregularity_allowed: na
    drift_limit[x]: refer
    drift_limit[y]: refer
    live_fraction: refer
    storey_weight[1]: refer
    period[x]: refer
  e030@2026:
    Z: 0.10
    soil: S3
    S: 1.60
    Tp: 0.90 s
    TL: 1.60 s
    U: refer
    R0[x]: 2.50
    R0[y]: 2.50
    CT[x]: refer
    CT[y]: refer
    R[x]: 2.50
    V[x]: refer
    V[y]: refer
    system_allowed[x]: na
    system_allowed[y]: na
    irregularity_allowed: na
    drift_limit[x]: refer
    drift_limit[y]: refer
    live_fraction: refer
    storey_weight[1]: refer
    period[x]: refer
