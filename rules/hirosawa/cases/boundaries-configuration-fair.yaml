title: Configuration on the limits of the middle grade, with no members and no demand
source: >-
  Invented. The values are worked from the Hirosawa method as PAHO adapts it.
inputs:
  storeys:
    - {height: 4 m, weight: 100 tonf}
    - {height: 2.8 m, weight: 100 tonf}
  symmetric: false
  projection_ratio: 0.3
  wing_length: 40 m
  plan_width: 10 m
  narrowing_ratio: 0.5
  atrium_ratio: 0.3
  f1: 0.4
  f2: 0.3
  basement_ratio: 0.5
  has_joint: true
  joint_width: 3.4 cm
  deformation: [on_fill, tilt]
  cracking: [leaks, leaks_with_corrosion]
  fire: repaired
  chemicals: false
  concrete_crack: 1 mm
  masonry_crack: 10 mm
expect:
  hirosawa@paho:
    aspect_ratio: 8.00
    q[regularity]: 0.900
    q[aspect]: 0.950
    q[narrowing]: 0.950
    q[atrium]: 0.950
    q[eccentricity]: 0.975
    q[basement]: 1.100
    q[joint]: 0.950
    q[uniformity]: 0.950
    SD: 0.74689
    T1: 0.7
    T2: 0.8
    T3: 0.8
    T5: 0.9
    T: 0.70
    Is[1,x]: undetermined
    Iso[x]: undetermined
    safe[1,x]: undetermined
