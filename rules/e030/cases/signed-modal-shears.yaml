title: Two close modes whose shears have opposite signs, and the members that they load
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 1
  vs30: 180 m/s
  category: C
  system: concrete_walls
  irregularities: [vertical_geometry]
  height: 6 m
  weight: 400 tonf
  storey_count: 2
  modal_rule: abs_srss
  analysis: dynamic
  modes:
    - {period: 0.20 s, mass_ratio: {x: 0.55}, shear: {x: 22 tonf}}
    - {period: 0.19 s, mass_ratio: {x: 0.38}, shear: {x: -15 tonf}}
  members:
    - {name: End wall, force: {x: -20 tonf, y: 8 tonf}, moment: {x: 30 tonf*m, y: -90 tonf*m}, shear_share: 0.45}
    - {name: Column, force: {y: 3 tonf}}
for:
  e030@2003: {soil: S3}
expect:
  e030@2003:
    Z: 0.15
    soil: S3
    S: 1.40
    Tp: 0.90 s
    U: 1.00
    R0[x]: 6.00
    R0[y]: 6.00
    CT[x]: 60.00
    CT[y]: 60.00
    R[x]: 4.50
    V[x]: 46.67 tonf
    V[y]: 46.67 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    mode_shear[2,x]: -15.00 tonf
    V_cqc[x]: 13.66 tonf
    V_abs_srss[x]: 29.22 tonf
    V_dynamic[x]: 29.22 tonf
    scale_factor[x]: 1.437
    mode_count_ok[x]: pass
    mode_count_ok[y]: undetermined
    member_force[1]: 25.00 tonf
    member_moment[1]: 112.50 tonf*m
    member_force[2]: 3.00 tonf
    member_moment[2]: 0.00 tonf*m
    static_allowed: true
  e030@2016:
    Z: 0.10
    soil: S3
    S: 2.00
    Tp: 1.00 s
    TL: 1.60 s
    U: 1.00
    R0[x]: 6.00
    R0[y]: 6.00
    CT[x]: 60.00
    CT[y]: 60.00
    R[x]: 5.40
    V[x]: 37.04 tonf
    V[y]: 37.04 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    mode_shear[2,x]: -15.00 tonf
    V_cqc[x]: 13.66 tonf
    V_abs_srss[x]: 29.22 tonf
    V_dynamic[x]: 29.22 tonf
    scale_factor[x]: 1.141
    mode_count_ok[x]: pass
    mode_count_ok[y]: undetermined
    member_force[1]: 25.00 tonf
    member_moment[1]: 112.50 tonf*m
    member_force[2]: 3.00 tonf
    member_moment[2]: 0.00 tonf*m
    static_allowed: true
  e030@2018:
    Z: 0.10
    soil: S3
    S: 2.00
    Tp: 1.00 s
    TL: 1.60 s
    U: 1.00
    R0[x]: 6.00
    R0[y]: 6.00
    CT[x]: 60.00
    CT[y]: 60.00
    R[x]: 5.40
    V[x]: 37.04 tonf
    V[y]: 37.04 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    mode_shear[2,x]: -15.00 tonf
    V_cqc[x]: 13.66 tonf
    V_abs_srss[x]: 29.22 tonf
    V_dynamic[x]: 29.22 tonf
    scale_factor[x]: 1.141
    mode_count_ok[x]: pass
    mode_count_ok[y]: undetermined
    member_force[1]: 25.00 tonf
    member_moment[1]: 112.50 tonf*m
    member_force[2]: 3.00 tonf
    member_moment[2]: 0.00 tonf*m
    static_allowed: true
  e030@2026:
    Z: 0.10
    soil: S4
    S: 2.40
    Tp: 1.20 s
    TL: 1.60 s
    U: 1.00
    R0[x]: 6.00
    R0[y]: 6.00
    CT[x]: 60.00
    CT[y]: 60.00
    R[x]: 5.40
    V[x]: 44.44 tonf
    V[y]: 44.44 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    mode_shear[2,x]: -15.00 tonf
    V_cqc[x]: 13.66 tonf
    V_abs_srss[x]: 29.22 tonf
    V_dynamic[x]: 29.22 tonf
    scale_factor[x]: 1.369
    mode_count_ok[x]: pass
    mode_count_ok[y]: undetermined
    member_force[1]: 25.18 tonf
    member_moment[1]: 113.06 tonf*m
    member_force[2]: 3.00 tonf
    member_moment[2]: 0.00 tonf*m
    static_allowed: true
