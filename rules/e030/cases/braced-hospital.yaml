title: An irregular braced hospital in zone 1, on sand
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 1
  N60: 40
  category: A1
  system: {x: steel_ocbf, y: steel_ebf}
  irregularities: [non_parallel, mass]
  height: 12 m
  weight: 1800 tonf
  storey_count: 3
  transfer_share: 0.40
  roofed_area: 2000 m^2
for:
  e030@2003: {Ts: 0.6 s}
expect:
  e030@2003:
    Z: 0.15
    soil: S2
    S: 1.20
    Tp: 0.60 s
    U: 1.50
    R0[x]: 6.00
    R0[y]: 6.50
    CT[x]: 45.00
    CT[y]: 45.00
    R[x]: 4.50
    V[x]: 270.00 tonf
    V[y]: 249.23 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: fail
    drift_limit[x]: 0.0100
    drift_limit[y]: 0.0100
    soil_by_tests: S2
    static_allowed: false
    vertical_ratio: na
    vertical_force: na
    stations: 0
    displacement_factor[x]: 3.375
  e030@2016:
    Z: 0.10
    soil: S2
    S: 1.60
    Tp: 0.60 s
    TL: 2.00 s
    U: 1.50
    R0[x]: 6.00
    R0[y]: 8.00
    CT[x]: 45.00
    CT[y]: 45.00
    R[x]: 4.86
    V[x]: 222.22 tonf
    V[y]: 166.67 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0100
    drift_limit[y]: 0.0100
    soil_by_tests: S2
    Ia: 0.90
    Ip: 0.90
    transfer_ok: na
    static_allowed: true
    vertical_ratio: 0.16
    vertical_force: 288.00 tonf
    stations: 0
    displacement_factor[x]: 4.86
  e030@2018:
    Z: 0.10
    soil: S2
    S: 1.60
    Tp: 0.60 s
    TL: 2.00 s
    U: 1.50
    R0[x]: 4.00
    R0[y]: 8.00
    CT[x]: 45.00
    CT[y]: 45.00
    R[x]: 3.24
    V[x]: 333.33 tonf
    V[y]: 166.67 tonf
    system_allowed[x]: fail
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0100
    drift_limit[y]: 0.0100
    soil_by_tests: S2
    Ia: 0.90
    Ip: 0.90
    transfer_ok: na
    static_allowed: true
    vertical_ratio: 0.16
    vertical_force: 288.00 tonf
    stations: 0
    displacement_factor[x]: 2.754
  e030@2026:
    Z: 0.10
    soil: S2
    S: 1.30
    Tp: 0.60 s
    TL: 2.00 s
    U: 1.50
    R0[x]: 4.00
    R0[y]: 8.00
    CT[x]: 45.00
    CT[y]: 45.00
    R[x]: 3.24
    V[x]: 270.83 tonf
    V[y]: 135.42 tonf
    system_allowed[x]: fail
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0100
    drift_limit[y]: 0.0100
    soil_by_tests: S2
    Ia: 0.90
    Ip: 0.90
    transfer_ok: na
    static_allowed: true
    vertical_ratio: 0.13
    vertical_force: 234.00 tonf
    stations: 1
    displacement_factor[x]: 2.754
