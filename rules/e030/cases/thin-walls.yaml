title: Six storeys of limited-ductility walls, which 2026 no longer admits
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 4
  soil: S1
  category: C
  system: limited_ductility_walls
  irregularities: [mass]
  height: 15 m
  weight: 1260 tonf
  storey_count: 6
  wall_density: 2.5 %
  wall_thickness: 10 cm
  max_drift: 0.005
  max_displacement: 4.5 cm
  neighbour_has_joint: false
  neighbour_height: 4 m
for:
  e030@2003: {zone: 3}
expect:
  e030@2003:
    V[x]: 420.00 tonf
    drift_limit[x]: 0.0070
    static_allowed: true
    setback[x]: 3.50 cm
  e030@2018:
    V[x]: 393.75 tonf
    max_drift_ok[x]: pass
    storey_limit_ok[x]: pass
    static_allowed: true
    setback[x]: 6.00 cm
  e030@2026:
    V[x]: 450.00 tonf
    max_drift_ok[x]: fail
    storey_limit_ok[x]: fail
    thin_walls_ok[x]: fail
    setback[x]: 8.55 cm
