title: Five storeys of flats in Lima under four editions
source: >-
  An invented building, with the modes of a shear building of the same weights and stiffnesses.
  Expected values are worked out from the rules of E.030.
inputs:
  department: Lima
  province: Lima
  district: Miraflores
  vs30: 300 m/s
  category: C
  system: {x: concrete_walls, y: concrete_dual}
  wall_shear_share: {x: 0.75, y: 0.40}
  irregularities: []
  plan_size: {x: 24 m, y: 15 m}
  roofed_area: 1800 m^2
  neighbour_displacement: 6 cm
  provided_setback: 5 cm
  storeys:
    - {height: 3.5 m, dead: 420 tonf, live: 100 tonf, stiffness: {x: 150000 tonf/m, y: 60000 tonf/m}}
    - {height: 3.0 m, dead: 420 tonf, live: 100 tonf, stiffness: {x: 150000 tonf/m, y: 62000 tonf/m}}
    - {height: 3.0 m, dead: 420 tonf, live: 100 tonf, stiffness: {x: 130000 tonf/m, y: 55000 tonf/m}}
    - {height: 3.0 m, dead: 420 tonf, live: 100 tonf, stiffness: {x: 100000 tonf/m, y: 42000 tonf/m}}
    - {height: 3.0 m, dead: 300 tonf, live: 40 tonf, stiffness: {x: 60000 tonf/m, y: 24000 tonf/m}}
  modes:
    - {period: 0.596 s, mass_ratio: {x: 0, y: 0.850}}
    - {period: 0.382 s, mass_ratio: {x: 0.845, y: 0}}
    - {period: 0.237 s, mass_ratio: {x: 0, y: 0.097}}
    - {period: 0.157 s, mass_ratio: {x: 0, y: 0.031}}
    - {period: 0.151 s, mass_ratio: {x: 0.100, y: 0}}
    - {period: 0.100 s, mass_ratio: {x: 0.032, y: 0}}
for:
  e030@2003: {soil: S2, "system[x]": concrete_dual}    # walls with 75 % of the shear made a dual system
expect:
  e030@2003:
    weight: 2090.0 tonf
    storey_weight[5]: 310.0 tonf
    system_matches_shear[x]: pass
    period[x]: 0.3444 s
    rayleigh_period[x]: 0.3822 s
    V[x]: 358.286 tonf
    Fa[x]: 0.0 tonf
    F[4,x]: 104.645 tonf
    drift[1,x]: 0.003583
    Q[1,y]: 0.007464
    p_delta_required[1,y]: false
    V_dynamic[x]: 316.32 tonf
    V_cqc[x]: 305.54 tonf
    scale_factor[x]: 1.000
    joint_min: 7.20 cm
    setback_ok[x]: pass
  e030@2016:
    soil: S2
    S: 1.05
    irregular: false
    system_matches_shear[x]: pass
    period[x]: 0.2583 s
    V[x]: 411.469 tonf
    V[y]: 352.688 tonf
    F[5,x]: 103.812 tonf
    storey_shear[2,x]: 377.82 tonf
    eccentricity[5,x]: 0.750 m
    Mt[5,x]: 77.859 tonf*m
    overturning_moment[x]: 4502.98 tonf*m
    overturning_safety[y]: 4.061
    overturning_ok[y]: pass
    mode_shear[2,x]: 347.69 tonf
    V_dynamic[x]: 350.89 tonf
    V_abs_srss[x]: 363.27 tonf
    mass_participation[x]: 0.977
    mass_participation_ok[x]: pass
    mode_count_ok[x]: pass
    drift[2,y]: 0.009141
    drift_ok[2,y]: fail
    drift_ok[5,y]: pass
    max_displacement[x]: 5.246 cm
    joint[x]: 9.30 cm
    joint[y]: 12.503 cm
    setback[x]: 4.65 cm
    setback[y]: 8.503 cm
    stations: 0
  e030@2018:
    V[x]: 411.469 tonf
    drift[2,y]: 0.009141
  e030@2026:
    soil: S3
    S: 1.1333
    Tp: 0.700 s
    TL: 1.8667 s
    Ts_measured: na
    V[x]: 444.125 tonf
    mode_shear[6,x]: 11.78 tonf
    V_dynamic[x]: 378.63 tonf
    drift[5,y]: 0.007003
    drift_ok[5,y]: fail
    joint_min: 15.81 cm
    setback_ok[x]: fail
    ties_required: true
