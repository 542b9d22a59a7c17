title: A warehouse with a tank, timed by the forces of its own model
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 2
  N60: 20
  category: C
  system: {x: concrete_frames, y: masonry}
  irregularities: []
  period_method: rayleigh
  partitions_modelled: true
  plan_size: {x: 30 m, y: 12 m}
  storeys:
    - {height: 4 m, dead: 300 tonf, live: 250 tonf, use: storage, rayleigh_force: 10 tonf, rayleigh_displacement: {x: 0.20 cm, y: 0.02 cm}}
    - {height: 4 m, dead: 280 tonf, live: 80 tonf, rayleigh_force: 20 tonf, rayleigh_displacement: {x: 0.45 cm, y: 0.05 cm}}
    - {height: 3 m, dead: 150 tonf, live: 90 tonf, use: tank, plan_size: {y: 6 m}, rayleigh_force: 30 tonf, rayleigh_displacement: {x: 0.65 cm, y: 0.07 cm}}
for:
  e030@2003: {soil: S2}
expect:
  e030@2003:
    Z: 0.30
    soil: S2
    S: 1.20
    Tp: 0.60 s
    U: 1.00
    R0[x]: 8.00
    R0[y]: 3.00
    CT[x]: 35.00
    CT[y]: 60.00
    R[x]: 6.00
    V[x]: 156.00 tonf
    V[y]: 416.00 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0050
    storey_weight[1]: 500.00 tonf
    storey_weight[2]: 300.00 tonf
    storey_weight[3]: 240.00 tonf
    irregularity_found[mass]: true
    rayleigh_period[x]: 0.4903 s
    period[x]: 0.4903 s
    period[y]: 0.1610 s
    Fa[x]: 0.00 tonf
    F[3,x]: 58.50 tonf
    eccentricity[1,x]: 0.60 m
    eccentricity[3,x]: 0.30 m
    eccentricity[3,y]: 1.50 m
    Mt[3,x]: 17.55 tonf*m
  e030@2016:
    Z: 0.25
    soil: S2
    S: 1.20
    Tp: 0.60 s
    TL: 2.00 s
    U: 1.00
    R0[x]: 8.00
    R0[y]: 3.00
    CT[x]: 35.00
    CT[y]: 60.00
    R[x]: 7.20
    V[x]: 108.33 tonf
    V[y]: 288.89 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0050
    storey_weight[1]: 500.00 tonf
    storey_weight[2]: 300.00 tonf
    storey_weight[3]: 240.00 tonf
    irregularity_found[mass]: true
    rayleigh_period[x]: 0.4903 s
    period[x]: 0.4903 s
    period[y]: 0.1610 s
    k[x]: 1.00
    F[3,x]: 40.625 tonf
    eccentricity[1,x]: 0.60 m
    eccentricity[3,x]: 0.30 m
    eccentricity[3,y]: 1.50 m
    Mt[3,x]: 12.19 tonf*m
  e030@2018:
    Z: 0.25
    soil: S2
    S: 1.20
    Tp: 0.60 s
    TL: 2.00 s
    U: 1.00
    R0[x]: 8.00
    R0[y]: 3.00
    CT[x]: 35.00
    CT[y]: 60.00
    R[x]: 7.20
    V[x]: 108.33 tonf
    V[y]: 288.89 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0050
    storey_weight[1]: 500.00 tonf
    storey_weight[2]: 300.00 tonf
    storey_weight[3]: 240.00 tonf
    irregularity_found[mass]: true
    rayleigh_period[x]: 0.4903 s
    period[x]: 0.4903 s
    period[y]: 0.1610 s
    k[x]: 1.00
    F[3,x]: 40.625 tonf
    eccentricity[1,x]: 0.60 m
    eccentricity[3,x]: 0.30 m
    eccentricity[3,y]: 1.50 m
    Mt[3,x]: 12.19 tonf*m
  e030@2026:
    Z: 0.25
    soil: S3
    S: 1.40
    Tp: 0.90 s
    TL: 1.60 s
    U: 1.00
    R0[x]: 8.00
    R0[y]: 3.00
    CT[x]: 35.00
    CT[y]: 60.00
    R[x]: 7.20
    V[x]: 126.39 tonf
    V[y]: 337.04 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0050
    storey_weight[1]: 500.00 tonf
    storey_weight[2]: 300.00 tonf
    storey_weight[3]: 240.00 tonf
    irregularity_found[mass]: true
    rayleigh_period[x]: 0.4903 s
    period[x]: 0.4903 s
    period[y]: 0.1610 s
    k[x]: 1.00
    F[3,x]: 47.40 tonf
    eccentricity[1,x]: 0.60 m
    eccentricity[3,x]: 0.30 m
    eccentricity[3,y]: 1.50 m
    Mt[3,x]: 14.22 tonf*m
