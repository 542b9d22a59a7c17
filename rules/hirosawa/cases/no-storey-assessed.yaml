title: With no storey assessed there is no verdict
source: >-
  Invented. The values are worked from the Hirosawa method as PAHO adapts it.
inputs:
  storeys:
    - {height: 3 m, weight: 20 tonf, assessed: false}
  members: []
  fc: 210 kgf/cm^2
  SD: 1
  T: 1
  sloping: false
for:
  hirosawa@paho: {Eso: 0.8, Z: 0.5}
  hirosawa@san-miguel: {zone: 3, soil: S1, category: C, system: concrete_frames, irregularities: []}
  hirosawa@cajamarca: {zone: 3, soil: S1, category: C, system: concrete_frames, irregularities: []}
expect:
  hirosawa@paho:
    Is[1,x]: na
    safe[1,x]: na
    Is[1,y]: na
    safe[1,y]: na
    Is_min[x]: na
    Is_min[y]: na
    building_safe: na
  hirosawa@san-miguel:
    Is[1,x]: na
    safe[1,x]: na
    Is[1,y]: na
    safe[1,y]: na
    Is_min[x]: na
    Is_min[y]: na
    building_safe: na
  hirosawa@cajamarca:
    Is[1,x]: na
    safe[1,x]: na
    Is[1,y]: na
    safe[1,y]: na
    Is_min[x]: na
    Is_min[y]: na
    building_safe: na
    vulnerability: na
