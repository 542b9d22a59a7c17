title: An isolated library in zone 1, on shallow layers of rock
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 1
  category: B
  isolated: true
  system: {x: steel_omf, y: masonry}
  irregularities: [extreme_discontinuity]
  height: 12 m
  weight: 1500 tonf
  layers:
    - {thickness: 5 m, vs: 1400 m/s}
    - {thickness: 15 m, vs: 1800 m/s}
for:
  e030@2003: {soil: S1}
expect:
  e030@2003:
    Z: 0.15
    soil: S1
    S: 1.00
    Tp: 0.40 s
    U: 1.30
    R0[x]: refer
    R0[y]: 3.00
    CT[x]: 35.00
    CT[y]: 60.00
    R[x]: refer
    V[x]: refer
    V[y]: 325.00 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0100
    drift_limit[y]: 0.0050
    irregularity_present[discontinuity]: true
  e030@2016:
    Z: 0.10
    soil: S0
    S: 0.80
    Tp: 0.30 s
    TL: 3.00 s
    U: 1.00
    R0[x]: 6.00
    R0[y]: 3.00
    CT[x]: 35.00
    CT[y]: 60.00
    R[x]: 3.60
    V[x]: 72.92 tonf
    V[y]: 166.67 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0100
    drift_limit[y]: 0.0050
    vs30: 1680.00 m/s
    N60: undetermined
    su: undetermined
    Ia: 0.60
    irregularity_present[discontinuity]: false
    isolation_required: false
    isolation_design: refer
  e030@2018:
    Z: 0.10
    soil: S0
    S: 0.80
    Tp: 0.30 s
    TL: 3.00 s
    U: 1.00
    R0[x]: 4.00
    R0[y]: 3.00
    CT[x]: 35.00
    CT[y]: 60.00
    R[x]: 2.40
    V[x]: 109.375 tonf
    V[y]: 166.67 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0100
    drift_limit[y]: 0.0050
    vs30: 1680.00 m/s
    N60: undetermined
    su: undetermined
    Ia: 0.60
    irregularity_present[discontinuity]: false
    isolation_required: false
    isolation_design: refer
  e030@2026:
    Z: 0.10
    soil: S0
    S: 0.80
    Tp: 0.30 s
    TL: 3.00 s
    U: 1.00
    R0[x]: 4.00
    R0[y]: 3.00
    CT[x]: 35.00
    CT[y]: 60.00
    R[x]: 2.40
    V[x]: 109.375 tonf
    V[y]: 166.67 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0100
    drift_limit[y]: 0.0050
    vs30: 1680.00 m/s
    N60: undetermined
    su: undetermined
    Ia: 0.60
    irregularity_present[discontinuity]: false
    isolation_required: false
    isolation_design: refer
