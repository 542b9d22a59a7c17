title: A two-storey house with declared torsion, from the displacements of a model
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 2
  vs30: 2000 m/s
  category: C
  system: concrete_frames
  irregularities: [torsion, extreme_weak_storey]
  neighbour_displacement: 2 cm
  provided_joint: {x: 4 cm, y: 8 cm}
  provided_setback: 4 cm
  storeys:
    - height: 2.8 m
      weight: 90 tonf
      elastic_displacement: {x: 0.35 cm, y: 0.22 cm}
      elastic_drift: {x: 0.0016}
      elastic_drift_avg: {x: 0.0010}
      elastic_drift_cm: {x: 0.0010}
    - height: 2.8 m
      weight: 60 tonf
      elastic_displacement: {x: 0.70 cm, y: 0.40 cm}
      elastic_drift: {x: 0.0014}
      elastic_drift_avg: {x: 0.0010}
      elastic_drift_cm: {x: 0.0010}
for:
  e030@2003: {soil: S1}
expect:
  e030@2003:
    Z: 0.30
    soil: S1
    S: 1.00
    Tp: 0.40 s
    U: 1.00
    R0[x]: 8.00
    R0[y]: 8.00
    CT[x]: 35.00
    CT[y]: 35.00
    R[x]: 6.00
    V[x]: 18.75 tonf
    V[y]: 18.75 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    irregularity_present[extreme_weak_storey]: false
    torsion_ratio[1,x]: 1.60
    torsion_ok[1,x]: pass
    torsion_ok[2,x]: pass
    drift[1,y]: 0.003536
    drift[2,y]: 0.002893
    displacement[2,x]: 3.15 cm
    max_displacement[y]: 1.80 cm
    joint[x]: 3.433 cm
    joint_ok[x]: pass
    joint_ok[y]: pass
    setback[x]: 2.10 cm
    setback_ok[x]: pass
  e030@2016:
    Z: 0.25
    soil: S0
    S: 0.80
    Tp: 0.30 s
    TL: 3.00 s
    U: 1.00
    R0[x]: 8.00
    R0[y]: 8.00
    CT[x]: 35.00
    CT[y]: 35.00
    R[x]: 3.00
    V[x]: 25.00 tonf
    V[y]: 25.00 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    Ia: 0.50
    Ip: 0.75
    irregularity_present[extreme_weak_storey]: true
    torsion_ratio[1,x]: 1.60
    torsion_ok[1,x]: fail
    torsion_ok[2,x]: pass
    drift[1,y]: 0.002357
    drift[2,y]: 0.001929
    displacement[2,x]: 2.10 cm
    max_displacement[y]: 1.20 cm
    joint[x]: 3.36 cm
    joint_ok[x]: pass
    joint_ok[y]: pass
    setback[x]: 1.68 cm
    setback_ok[x]: pass
  e030@2018:
    Z: 0.25
    soil: S0
    S: 0.80
    Tp: 0.30 s
    TL: 3.00 s
    U: 1.00
    R0[x]: 8.00
    R0[y]: 8.00
    CT[x]: 35.00
    CT[y]: 35.00
    R[x]: 3.00
    V[x]: 25.00 tonf
    V[y]: 25.00 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    Ia: 0.50
    Ip: 0.75
    irregularity_present[extreme_weak_storey]: true
    torsion_ratio[1,x]: 1.60
    torsion_ok[1,x]: fail
    torsion_ok[2,x]: pass
    drift[1,y]: 0.002004
    drift[2,y]: 0.001639
    displacement[2,x]: 1.785 cm
    max_displacement[y]: 1.02 cm
    joint[x]: 3.36 cm
    joint_ok[x]: pass
    joint_ok[y]: pass
    setback[x]: 1.68 cm
    setback_ok[x]: pass
  e030@2026:
    Z: 0.25
    soil: S0
    S: 0.80
    Tp: 0.30 s
    TL: 3.00 s
    U: 1.00
    R0[x]: 8.00
    R0[y]: 8.00
    CT[x]: 35.00
    CT[y]: 35.00
    R[x]: 3.00
    V[x]: 25.00 tonf
    V[y]: 25.00 tonf
    system_allowed[x]: pass
    system_allowed[y]: pass
    irregularity_allowed: pass
    drift_limit[x]: 0.0070
    drift_limit[y]: 0.0070
    Ia: 0.50
    Ip: 0.75
    irregularity_present[extreme_weak_storey]: true
    torsion_ratio[1,x]: 1.60
    torsion_ok[1,x]: fail
    torsion_ok[2,x]: pass
    drift[1,y]: 0.002004
    drift[2,y]: 0.001639
    displacement[2,x]: 1.785 cm
    max_displacement[y]: 1.02 cm
    joint[x]: 3.00 cm
    joint_ok[x]: pass
    joint_ok[y]: pass
    setback[x]: 1.50 cm
    setback_ok[x]: pass
