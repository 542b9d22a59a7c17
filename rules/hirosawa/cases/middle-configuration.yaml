title: The middle grade in every item, 30 m tall with eight storeys
source: >-
  Invented. The values are worked from the Hirosawa method as PAHO adapts it.
inputs:
  storeys:
    - {height: 4.8 m, weight: 300 tonf, Ac2: 4 m^2, Am2: 6 m^2}
    - {height: 3.6 m, weight: 300 tonf, Ac2: 4 m^2, Am2: 6 m^2}
    - {height: 3.6 m, weight: 300 tonf, Ac2: 4 m^2, Am2: 6 m^2}
    - {height: 3.6 m, weight: 300 tonf, Ac2: 4 m^2, Am2: 6 m^2}
    - {height: 3.6 m, weight: 300 tonf, Ac2: 4 m^2, Am2: 6 m^2}
    - {height: 3.6 m, weight: 300 tonf, Ac2: 4 m^2, Am2: 6 m^2}
    - {height: 3.6 m, weight: 300 tonf, Ac2: 4 m^2, Am2: 6 m^2}
    - {height: 3.6 m, weight: 300 tonf, Ac2: 4 m^2, Am2: 6 m^2}
  members: []
  fc: 210 kgf/cm^2
  failure_mode: B
  symmetric: true
  plan_area: 600 m^2
  projection_area: 120 m^2
  plan_length: 50 m
  plan_width: 16 m
  wing_length: 45 m
  neck_width: 12 m
  full_width: 20 m
  atrium_area: 120 m^2
  atrium_offset: 6 m
  basement_area: 400 m^2
  has_joint: true
  joint_width: 9 cm
  joint_height: 12 m
  deformation: [past_repair, deformed_members, on_fill]
  cracking: [column_cracks, wall_cracks, leaks]
  fire: repaired
  chemicals: false
  concrete_crack: 0.7 mm
  masonry_crack: 3 mm
  sloping: true
for:
  hirosawa@paho: {Eso: 0.8, Z: 0.5}
  hirosawa@san-miguel: {zone: 3, soil: S1, category: A2, system: concrete_walls, irregularities: [], period: {x: 0.3 s}}
  hirosawa@cajamarca: {zone: 3, soil: S1, category: A2, system: concrete_walls, irregularities: [], period: {x: 0.3 s}}
expect:
  hirosawa@paho:
    aspect_ratio: 5.625
    Rh_min: 0.750
    grade[regularity]: fair
    grade[aspect]: fair
    grade[narrowing]: fair
    grade[atrium]: fair
    grade[eccentricity]: fair
    grade[basement]: fair
    grade[joint]: fair
    grade[uniformity]: fair
    SD: 0.7469
    damage: heavy
    T1: 0.9
    T2: 0.9
    T3: 0.8
    T4: 1.0
    T5: 0.9
    T: 0.80
    Iso[x]: 0.4400
    Iso[y]: 0.4400
    Is_min[x]: 0.3649
    Is_min[y]: 0.3649
    building_safe: fail
    in_scope: pass
  hirosawa@san-miguel:
    aspect_ratio: 5.625
    Rh_min: 0.750
    grade[regularity]: fair
    grade[aspect]: fair
    grade[narrowing]: fair
    grade[atrium]: fair
    grade[eccentricity]: fair
    grade[basement]: fair
    grade[joint]: fair
    grade[uniformity]: fair
    SD: 0.7469
    damage: heavy
    T1: 0.9
    T2: 0.9
    T3: 0.8
    T4: 1.0
    T5: 0.9
    T: 0.80
    Sa[x]: 0.21875
    Sa_japan: 0.9500
    Iso[x]: 0.2026
    Sa[y]: 0.1750
    Iso[y]: 0.1621
    Is_min[x]: 2.9195
    Is_min[y]: 2.9195
    building_safe: pass
    in_scope: pass
  hirosawa@cajamarca:
    aspect_ratio: 5.625
    Rh_min: 0.750
    grade[regularity]: fair
    grade[aspect]: fair
    grade[narrowing]: fair
    grade[atrium]: fair
    grade[eccentricity]: fair
    grade[basement]: fair
    grade[joint]: fair
    grade[uniformity]: fair
    SD: 0.7469
    damage: heavy
    T1: 0.9
    T2: 0.9
    T3: 0.8
    T4: 1.0
    T5: 0.9
    T: 0.80
    Sa[x]: 0.21875
    Sa_japan: 0.8630
    Eso_peru[x]: 0.2897
    Iso[x]: 0.1673
    Sa[y]: 0.1750
    Eso_peru[y]: 0.2317
    Iso[y]: 0.1338
    Is_min[x]: 1.6422
    Is_min[y]: 1.6422
    building_safe: pass
    in_scope: pass
    vulnerability: low
