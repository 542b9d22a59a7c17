title: Configuration on the limits of the best grade, and Is equal to Iso
source: >-
  Invented. The values are worked from the Hirosawa method as PAHO adapts it.
inputs:
  storeys:
    - {height: 3.5 m, weight: 120 tonf, Ac1: 2 m^2}
    - {height: 2.8 m, weight: 80 tonf, Ac1: 1 m^2}
  members: []
  fc: 200 kgf/cm^2
  symmetric: true
  plan_area: 500 m^2
  projection_area: 50 m^2
  plan_length: 50 m
  plan_width: 10 m
  neck_width: 8 m
  full_width: 10 m
  atrium_area: 50 m^2
  atrium_offset: 4 m
  basement_area: 500 m^2
  has_joint: true
  joint_width: 6.3 cm
  deformation: []
  cracking: []
  fire: never
  chemicals: false
  concrete_crack: 0.5 mm
  masonry_crack: 0 mm
  Iso: 1.0125
expect:
  hirosawa@paho:
    grade[regularity]: good
    grade[aspect]: good
    grade[narrowing]: good
    grade[atrium]: good
    grade[eccentricity]: good
    grade[basement]: good
    grade[joint]: good
    grade[uniformity]: good
    SD: 1.2000
    damage: heavy
    T: 0.90
    Is[1,x]: 1.0800
    Is[2,y]: 1.0125
    safe[2,y]: pass
    in_scope: pass
