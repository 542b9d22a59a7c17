title: An L-shaped frame building with undeclared torsion
source: >-
  An invented building, with the same elastic drifts under every edition.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 4
  soil: S1
  category: C
  system: concrete_frames
  irregularities: [reentrant_corners]
  net_section_ratio: 0.40
  V_dynamic: {x: 60 tonf}
  members:
    - {name: Corner frame, force: {x: 100 tonf, y: -40 tonf}, shear_share: 0.30}
  storeys:
    - {height: 3 m, weight: 200 tonf, elastic_drift: {x: 0.00100}, elastic_drift_avg: {x: 0.00080}, elastic_drift_cm: {x: 0.00080}}
    - {height: 3 m, weight: 200 tonf, elastic_drift: {x: 0.00105}, elastic_drift_avg: {x: 0.00075}, elastic_drift_cm: {x: 0.00075}}
    - {height: 3 m, weight: 200 tonf, elastic_drift: {x: 0.00070}, elastic_drift_avg: {x: 0.00060}, elastic_drift_cm: {x: 0.00060}}
for:
  e030@2003: {zone: 3}
expect:
  e030@2003:
    R[x]: 6.00
    drift[1,x]: 0.004500
    torsion_ratio[1,x]: 1.250
    torsion_ok[1,x]: pass
    torsion_ok[2,x]: fail
    scale_factor[x]: 1.500
  e030@2016:
    R[x]: 7.20
    drift[1,x]: 0.007200
    drift_ok[1,x]: fail
    torsion_ok[1,x]: fail
    torsion_ok[3,x]: pass
    V_design[x]: 84.375 tonf
  e030@2018:
    drift[1,x]: 0.006120
    displacement[3,x]: 5.049 cm
    torsion_ok[1,x]: pass
    torsion_ok[2,x]: fail
    member_force[1]: 125.0 tonf
  e030@2026:
    Ip: 0.85
    R[x]: 6.80
    drift[1,x]: 0.005780
    member_force[1]: 140.0 tonf
