title: One unsymmetric storey with no courtyard, basement or joint, on soil that needs a site study
source: >-
  Invented. The values are worked from the Hirosawa method as PAHO adapts it.
inputs:
  storeys:
    - {height: 3.5 m, weight: 120 tonf, Ac1: 1.5 m^2}
  members: []
  fc: 210 kgf/cm^2
  symmetric: false
  projection_ratio: 0
  plan_length: 24 m
  plan_width: 8 m
  narrowing_ratio: 0.8
  atrium_ratio: 0
  basement_ratio: 0
  has_joint: false
  T: 1
  sloping: false
for:
  hirosawa@paho: {Eso: 0.8, Z: 0.5}
  hirosawa@san-miguel: {zone: 4, soil: S4, category: C, system: concrete_frames, irregularities: []}
  hirosawa@cajamarca: {zone: 4, soil: S4, category: C, system: concrete_frames, irregularities: []}
expect:
  hirosawa@paho:
    aspect_ratio: 3.000
    Rh_min: 1.000
    grade[regularity]: fair
    grade[aspect]: good
    grade[narrowing]: good
    grade[atrium]: good
    grade[eccentricity]: good
    grade[basement]: poor
    grade[joint]: good
    grade[uniformity]: good
    SD: 0.9000
    Iso[x]: 0.4000
    Iso[y]: 0.4000
    safe[1,x]: pass
    safe[1,y]: pass
    Is_min[x]: 1.18125
    Is_min[y]: 1.18125
    building_safe: pass
    in_scope: pass
  hirosawa@san-miguel:
    aspect_ratio: 3.000
    Rh_min: 1.000
    grade[regularity]: fair
    grade[aspect]: good
    grade[narrowing]: good
    grade[atrium]: good
    grade[eccentricity]: good
    grade[basement]: poor
    grade[joint]: good
    grade[uniformity]: good
    SD: 0.9000
    Iso[x]: refer
    Sa[x]: refer
    Sa_japan: refer
    Iso[y]: refer
    Sa[y]: refer
    safe[1,x]: refer
    safe[1,y]: refer
    Is_min[x]: 1.18125
    Is_min[y]: 1.18125
    building_safe: refer
    in_scope: pass
  hirosawa@cajamarca:
    aspect_ratio: 6.000
    Rh_min: 1.000
    grade[regularity]: fair
    grade[aspect]: fair
    grade[narrowing]: good
    grade[atrium]: good
    grade[eccentricity]: good
    grade[basement]: poor
    grade[joint]: good
    grade[uniformity]: good
    SD: 0.8550
    Iso[x]: refer
    Sa[x]: refer
    Sa_japan: 0.863
    Iso[y]: refer
    Sa[y]: refer
    safe[1,x]: refer
    safe[1,y]: refer
    Is_min[x]: 1.1222
    Is_min[y]: 1.1222
    building_safe: refer
    in_scope: pass
    vulnerability: refer
