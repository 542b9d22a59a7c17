title: Large offices on firm ground, beside a building that left no joint
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 3
  vs30: 500 m/s
  category: C
  height: 14 m
  storey_count: 4
  roofed_area: 12000 m^2
  bearing_pressure: 0.15 MPa
  footing_load: 200 tonf
  max_displacement: {x: 6 cm, y: 18 cm}
  neighbour_has_joint: false
  neighbour_height: 10 m
for:
  e030@2003: {soil: S1}
expect:
  e030@2003:
    soil: S1
    joint_min: 6.60 cm
    setback[x]: 4.00 cm
    setback[y]: 12.00 cm
    ties_required: false
    tie_force: na
    stations: 1
  e030@2016:
    soil: S2
    joint_min: 8.40 cm
    setback[x]: 7.20 cm
    setback[y]: 12.00 cm
    ties_required: false
    tie_force: na
    stations: 1
  e030@2018:
    soil: S2
    joint_min: 8.40 cm
    setback[x]: 7.20 cm
    setback[y]: 12.00 cm
    ties_required: false
    tie_force: na
    stations: 1
  e030@2026:
    soil: S2
    joint_min: 10.17 cm
    setback[x]: 8.715 cm
    setback[y]: 12.00 cm
    ties_required: false
    tie_force: na
    stations: 1
