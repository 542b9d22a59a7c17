title: The best grade in every item, and no deterioration
source: >-
  Invented. The values are worked from the Hirosawa method as PAHO adapts it.
inputs:
  storeys:
    - {height: 3 m, weight: 200 tonf, Ac1: 3 m^2, Am3: {x: 2 m^2}}
    - {height: 3 m, weight: 200 tonf, Ac1: 3 m^2, Am3: {x: 2 m^2}}
  members: []
  fc: 210 kgf/cm^2
  symmetric: true
  plan_area: 300 m^2
  projection_area: 15 m^2
  plan_length: 20 m
  plan_width: 15 m
  neck_width: 14 m
  full_width: 15 m
  atrium_area: 15 m^2
  atrium_offset: 1 m
  basement_area: 320 m^2
  has_joint: true
  joint_width: 8 cm
  deformation: []
  cracking: []
  fire: never
  chemicals: false
  concrete_crack: 0.4 mm
  masonry_crack: 2.9 mm
  sloping: false
for:
  hirosawa@paho: {Eso: 0.8, Z: 0.5}
  hirosawa@san-miguel: {zone: 2, soil: S3, category: C, system: concrete_frames, irregularities: []}
  hirosawa@cajamarca: {zone: 2, soil: S3, category: C, system: concrete_frames, irregularities: []}
expect:
  hirosawa@paho:
    aspect_ratio: 1.333
    Rh_min: 1.000
    grade[regularity]: good
    grade[aspect]: good
    grade[narrowing]: good
    grade[atrium]: good
    grade[eccentricity]: good
    grade[basement]: good
    grade[joint]: good
    grade[uniformity]: good
    SD: 1.2000
    damage: light
    T1: 1.0
    T2: 1.0
    T3: 1.0
    T4: 1.0
    T5: 1.0
    T: 1.00
    Iso[x]: 0.4000
    Iso[y]: 0.4000
    mode[1,x]: B
    mode[1,y]: C
    Is_min[x]: 1.4175
    Is_min[y]: 0.9450
    building_safe: pass
    in_scope: pass
  hirosawa@san-miguel:
    aspect_ratio: 1.333
    Rh_min: 1.000
    grade[regularity]: good
    grade[aspect]: good
    grade[narrowing]: good
    grade[atrium]: good
    grade[eccentricity]: good
    grade[basement]: good
    grade[joint]: good
    grade[uniformity]: good
    SD: 1.2000
    damage: light
    T1: 1.0
    T2: 1.0
    T3: 1.0
    T4: 1.0
    T5: 1.0
    T: 1.00
    Sa[x]: 0.1094
    Sa_japan: 1.0000
    Iso[x]: 0.0875
    Sa[y]: 0.1094
    Iso[y]: 0.0875
    mode[1,x]: C
    mode[1,y]: C
    Is_min[x]: 1.8900
    Is_min[y]: 1.8900
    building_safe: pass
    in_scope: pass
  hirosawa@cajamarca:
    aspect_ratio: 2.667
    Rh_min: 1.000
    grade[regularity]: good
    grade[aspect]: good
    grade[narrowing]: good
    grade[atrium]: good
    grade[eccentricity]: good
    grade[basement]: good
    grade[joint]: good
    grade[uniformity]: good
    SD: 1.2000
    damage: light
    T1: 1.0
    T2: 1.0
    T3: 1.0
    T4: 1.0
    T5: 1.0
    T: 1.00
    Sa[x]: 0.1094
    Sa_japan: 0.8630
    Eso_peru[x]: 0.3042
    Iso[x]: 0.0760
    Sa[y]: 0.1094
    Eso_peru[y]: 0.3042
    Iso[y]: 0.0760
    mode[1,x]: B
    mode[1,y]: C
    Is_min[x]: 2.12625
    Is_min[y]: 1.4175
    building_safe: pass
    in_scope: pass
    vulnerability: low
