title: A small market, analysed statically, and one of its walls
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 2
  soil: S1
  category: B
  system: concrete_walls
  irregularities: []
  height: 6 m
  storey_count: 2
  roofed_area: 800 m^2
  period: 0.15 s
  analysis: static
  members:
    - {name: End wall, force: {x: -20 tonf, y: 8 tonf}, moment: {x: 30 tonf*m, y: -90 tonf*m}, shear_share: 0.45}
expect:
  e030@2003:
    C_spectrum: 2.500
    live_fraction: 0.50
    stations: 0
  e030@2026:
    member_force[1]: 28.00 tonf        # 1.25 (20 + 0.3 x 8)
    member_moment[1]: 123.75 tonf*m    # 1.25 (90 + 0.3 x 30)
    stations: 0
