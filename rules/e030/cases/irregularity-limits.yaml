title: Storeys that lie exactly on the limits of the irregularity tests
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 2
  soil: S1
  category: A2
  system: concrete_dual
  irregularities: []
  reentrant_ratio: {x: 0.35, y: 0.20}
  opening_ratio: 0.50
  skew_angle: 30 deg
  skew_shear_share: 0.10
  transfer_share: 0.25
  offsets:
    - {shear_share: 0.10, reoriented: true}
    - {shear_share: 0.20, offset_ratio: 0.25}
  storeys:
    - {height: 3 m, weight: 330 tonf, stiffness: {x: 49000 tonf/m}, strength: 455 tonf, shear_area: 8.5 m^2, extent: 18.2 m}
    - {height: 3 m, weight: 220 tonf, stiffness: {x: 70000 tonf/m}, strength: 700 tonf, shear_area: 10 m^2, extent: 14 m}
    - {height: 3 m, weight: 60 tonf, stiffness: {x: 70000 tonf/m}, strength: 700 tonf, shear_area: 10 m^2, extent: 6 m}
for:
  e030@2026: {detect_irregularities: false}
expect:
  e030@2003:
    irregularity_found[soft_storey]: false
    irregularity_found[weak_storey]: false
    irregularity_found[discontinuity]: true
    R[x]: 5.25
    irregularity_allowed: fail
  e030@2018:
    irregularity_found[soft_storey]: false
    irregularity_found[weak_storey]: true
    irregularity_found[extreme_weak_storey]: false
    irregularity_found[mass]: false
    irregularity_found[vertical_geometry]: false
    irregularity_found[discontinuity]: false
    irregularity_found[reentrant_corners]: false
    irregularity_found[diaphragm_discontinuity]: false
    irregularity_found[non_parallel]: true
    Ia: 0.75
    Ip: 0.90
    R[y]: 4.725
    transfer_ok: pass
  e030@2026:
    irregularity_found[weak_storey]: true
    irregularity_present[weak_storey]: false
    R[y]: 7.000
