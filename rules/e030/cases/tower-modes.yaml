title: A tower whose modes reach every branch of the spectrum
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 3
  vs30: 1700 m/s
  category: C
  system: {x: concrete_dual, y: concrete_walls}
  irregularities: []
  height: 120 m
  weight: 30000 tonf
  storey_count: 36
  roofed_area: 32000 m^2
  period: {x: 3.4 s, y: 2.1 s}
  modal_rule: cqc
  modes:
    - {period: 3.40 s, mass_ratio: {x: 0.68, y: 0.01}}
    - {period: 2.10 s, mass_ratio: {x: 0.01, y: 0.66}}
    - {period: 0.90 s, mass_ratio: {x: 0.15, y: 0}}
    - {period: 0.25 s, mass_ratio: {x: 0, y: 0.18}}
    - {period: 0.05 s, mass_ratio: {x: 0.06, y: 0}}
for:
  e030@2003: {soil: S1}
expect:
  e030@2003:
    Z: 0.40
    soil: S1
    S: 1.00
    Tp: 0.40 s
    U: 1.00
    R0[x]: 7.00
    R0[y]: 6.00
    CT[x]: 45.00
    CT[y]: 60.00
    R[x]: 7.00
    V[x]: 1500.00 tonf
    V[y]: 1500.00 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    C[x]: 0.2941
    C[y]: 0.4762
    C_spectrum[x]: 0.2941
    Sa[x]: 0.01681
    Sa_vertical[y]: 0.02116
    mode_Sa[1,x]: 0.01681
    mode_Sa[2,x]: 0.02721
    mode_Sa[3,x]: 0.06349
    mode_Sa[4,x]: 0.1429
    mode_Sa[5,x]: 0.1429
    mass_participation_ok[x]: pass
    mass_participation_ok[y]: fail
    mode_count_ok[x]: pass
    mode_count_ok[y]: fail
    V_cqc[x]: 516.21 tonf
    V_abs_srss[x]: 609.83 tonf
    V_dynamic[x]: 516.21 tonf
    scale_factor[x]: 2.325
    V_design[x]: 1200.00 tonf
    V_design[y]: 1200.00 tonf
    records_min: 5
    stations: 1
  e030@2016:
    Z: 0.35
    soil: S0
    S: 0.80
    Tp: 0.30 s
    TL: 3.00 s
    U: 1.00
    R0[x]: 7.00
    R0[y]: 6.00
    CT[x]: 60.00
    CT[y]: 60.00
    R[x]: 7.00
    V[x]: 1050.00 tonf
    V[y]: 1050.00 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    C[x]: 0.1946
    C[y]: 0.3571
    C_spectrum[x]: 0.1946
    Sa[x]: 0.007785
    Sa_vertical[y]: 0.01111
    mode_Sa[1,x]: 0.007785
    mode_Sa[2,x]: 0.01429
    mode_Sa[3,x]: 0.03333
    mode_Sa[4,x]: 0.10
    mode_Sa[5,x]: 0.10
    mass_participation_ok[x]: pass
    mass_participation_ok[y]: fail
    mode_count_ok[x]: pass
    mode_count_ok[y]: fail
    V_cqc[x]: 283.58 tonf
    V_abs_srss[x]: 335.60 tonf
    V_dynamic[x]: 283.58 tonf
    scale_factor[x]: 2.962
    V_design[x]: 840.00 tonf
    V_design[y]: 840.00 tonf
    records_min: 3
    stations: 2
  e030@2018:
    Z: 0.35
    soil: S0
    S: 0.80
    Tp: 0.30 s
    TL: 3.00 s
    U: 1.00
    R0[x]: 7.00
    R0[y]: 6.00
    CT[x]: 60.00
    CT[y]: 60.00
    R[x]: 7.00
    V[x]: 924.00 tonf
    V[y]: 924.00 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    C[x]: 0.1946
    C[y]: 0.3571
    C_spectrum[x]: 0.1946
    Sa[x]: 0.007785
    Sa_vertical[y]: 0.01111
    mode_Sa[1,x]: 0.007785
    mode_Sa[2,x]: 0.01429
    mode_Sa[3,x]: 0.03333
    mode_Sa[4,x]: 0.10
    mode_Sa[5,x]: 0.10
    mass_participation_ok[x]: pass
    mass_participation_ok[y]: fail
    mode_count_ok[x]: pass
    mode_count_ok[y]: fail
    V_cqc[x]: 283.58 tonf
    V_abs_srss[x]: 335.60 tonf
    V_dynamic[x]: 283.58 tonf
    scale_factor[x]: 2.607
    V_design[x]: 739.20 tonf
    V_design[y]: 739.20 tonf
    records_min: 3
    stations: 2
  e030@2026:
    Z: 0.35
    soil: S0
    S: 0.80
    Tp: 0.30 s
    TL: 3.00 s
    U: 1.00
    R0[x]: 7.00
    R0[y]: 6.00
    CT[x]: 60.00
    CT[y]: 60.00
    R[x]: 7.00
    V[x]: 924.00 tonf
    V[y]: 924.00 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    C[x]: 0.1946
    C[y]: 0.3571
    C_spectrum[x]: 0.1946
    Sa[x]: 0.007785
    Sa_vertical[y]: 0.01111
    mode_Sa[1,x]: 0.007785
    mode_Sa[2,x]: 0.01429
    mode_Sa[3,x]: 0.03333
    mode_Sa[4,x]: 0.10
    mode_Sa[5,x]: 0.09
    mass_participation_ok[x]: pass
    mass_participation_ok[y]: fail
    mode_count_ok[x]: pass
    mode_count_ok[y]: fail
    V_cqc[x]: 272.51 tonf
    V_abs_srss[x]: 322.78 tonf
    V_dynamic[x]: 272.51 tonf
    scale_factor[x]: 2.713
    V_design[x]: 739.20 tonf
    V_design[y]: 739.20 tonf
    records_min: 7
    stations: 2
