title: The worst grade in every item, with nine storeys that are out of scope
source: >-
  Invented. The values are worked from the Hirosawa method as PAHO adapts it.
inputs:
  storeys:
    - {height: 6 m, weight: 900 tonf, Ac2: 2 m^2}
    - {height: 4 m, weight: 900 tonf, Ac2: 2 m^2}
    - {height: 4 m, weight: 900 tonf, Ac2: 2 m^2}
    - {height: 4 m, weight: 900 tonf, Ac2: 2 m^2}
    - {height: 4 m, weight: 900 tonf, Ac2: 2 m^2}
    - {height: 4 m, weight: 900 tonf, Ac2: 2 m^2}
    - {height: 4 m, weight: 900 tonf, Ac2: 2 m^2}
    - {height: 4 m, weight: 900 tonf, Ac2: 2 m^2}
    - {height: 4 m, weight: 900 tonf, Ac2: 2 m^2}
  members: []
  fc: 210 kgf/cm^2
  height: 66 m                      # with a mast
  symmetric: false
  plan_area: 800 m^2
  projection_area: 250 m^2
  plan_length: 90 m
  plan_width: 10 m
  neck_width: 4.9 m
  full_width: 10 m
  atrium_area: 250 m^2
  atrium_offset: 4.1 m
  basement_area: 390 m^2
  has_joint: true
  joint_width: 5 cm
  deformation: [tilt]
  cracking: [leaks_with_corrosion]
  fire: unrepaired
  chemicals: true
  concrete_crack: 1.1 mm
  masonry_crack: 11 mm
  sloping: true
for:
  hirosawa@paho: {Eso: 0.8, Z: 0.5}
  hirosawa@san-miguel: {zone: 4, soil: S2, category: A2, system: concrete_dual, irregularities: []}
  hirosawa@cajamarca: {zone: 4, soil: S2, category: A2, system: concrete_dual, irregularities: []}
expect:
  hirosawa@paho:
    aspect_ratio: 9.000
    Rh_min: 0.667
    grade[regularity]: poor
    grade[aspect]: poor
    grade[narrowing]: poor
    grade[atrium]: poor
    grade[eccentricity]: poor
    grade[basement]: poor
    grade[joint]: poor
    grade[uniformity]: poor
    SD: 0.4488
    damage: severe
    T1: 0.7
    T2: 0.8
    T3: 0.7
    T4: 0.8
    T5: 0.8
    T: 0.70
    Iso[x]: 0.4400
    Iso[y]: 0.4400
    Is_min[x]: 0.0057
    Is_min[y]: 0.0057
    building_safe: fail
    in_scope: fail
  hirosawa@san-miguel:
    aspect_ratio: 9.000
    Rh_min: 0.667
    grade[regularity]: poor
    grade[aspect]: poor
    grade[narrowing]: poor
    grade[atrium]: poor
    grade[eccentricity]: poor
    grade[basement]: poor
    grade[joint]: poor
    grade[uniformity]: poor
    SD: 0.4488
    damage: severe
    T1: 0.7
    T2: 0.8
    T3: 0.7
    T4: 0.8
    T5: 0.8
    T: 0.70
    Sa[x]: 0.1381
    Sa_japan: 0.7273
    Iso[x]: 0.1671
    Sa[y]: 0.1381
    Iso[y]: 0.1671
    Is_min[x]: 0.0513
    Is_min[y]: 0.0513
    building_safe: fail
    in_scope: fail
  hirosawa@cajamarca:
    aspect_ratio: 18.000
    Rh_min: 0.667
    grade[regularity]: poor
    grade[aspect]: poor
    grade[narrowing]: poor
    grade[atrium]: poor
    grade[eccentricity]: poor
    grade[basement]: poor
    grade[joint]: poor
    grade[uniformity]: poor
    SD: 0.4488
    damage: severe
    T1: 0.7
    T2: 0.8
    T3: 0.7
    T4: 0.8
    T5: 0.8
    T: 0.70
    Sa[x]: 0.1381
    Sa_japan: 0.8630
    Eso_peru[x]: 0.1422
    Iso[x]: 0.1056
    Sa[y]: 0.1381
    Eso_peru[y]: 0.1422
    Iso[y]: 0.1056
    Is_min[x]: 0.0285
    Is_min[y]: 0.0285
    building_safe: fail
    in_scope: fail
    vulnerability: refer
