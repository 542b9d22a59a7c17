title: A pair of bolts of each grade
source: Invented; computed from the provisions.
inputs:
  fixings:
    - {bolt: a307, count: 2, diameter: 20 mm, tension: 100 kN, shear: 30 kN, plate_thickness: 10 mm, plate_Fu: 400 MPa, clear_distance: 35 mm, spacing: 60 mm, edge_distance: 26 mm}
    - {bolt: a325, count: 2, diameter: 16 mm, tension: 100 kN, shear: 50 kN, plate_thickness: 6 mm, plate_Fu: 400 MPa, clear_distance: 35 mm, spacing: 45 mm, edge_distance: 26 mm}
    - {bolt: a490, count: 2, diameter: 24 mm, tension: 900 kN, shear: 600 kN, plate_thickness: 12 mm, plate_Fu: 400 MPa, clear_distance: 35 mm, spacing: 64 mm, edge_distance: 26 mm}
expect:
  anchorage@nsr10:
    tension_strength[1]: 146.08 kN
    tension_ok[1]: pass
    shear_strength[1]: 88.59 kN
    shear_ok[1]: pass
    bearing_strength[1]: 252.00 kN
    bearing_ok[1]: pass
    min_spacing[1]: 53.33 mm
    spacing_ok[1]: pass
    edge_ok[1]: pass
    tension_strength[2]: 186.99 kN
    tension_ok[2]: pass
    shear_strength[2]: 112.19 kN
    shear_ok[2]: pass
    bearing_strength[2]: 138.24 kN
    bearing_ok[2]: pass
    min_spacing[2]: 42.67 mm
    spacing_ok[2]: pass
    edge_ok[2]: pass
    tension_strength[3]: 529.30 kN
    tension_ok[3]: fail
    shear_strength[3]: 310.11 kN
    shear_ok[3]: fail
    bearing_strength[3]: 302.40 kN
    bearing_ok[3]: fail
    min_spacing[3]: 64.00 mm
    spacing_ok[3]: pass
    edge_ok[3]: fail
    anchor_ok[1]: undetermined
  anchorage@popayan:
    tension_strength[1]: 146.08 kN
    tension_ok[1]: pass
    shear_strength[1]: 88.59 kN
    shear_ok[1]: pass
    bearing_strength[1]: 252.00 kN
    bearing_ok[1]: pass
    min_spacing[1]: 60.00 mm
    spacing_ok[1]: pass
    edge_ok[1]: pass
    tension_strength[2]: 186.99 kN
    tension_ok[2]: pass
    shear_strength[2]: 112.19 kN
    shear_ok[2]: pass
    bearing_strength[2]: 138.24 kN
    bearing_ok[2]: pass
    min_spacing[2]: 48.00 mm
    spacing_ok[2]: fail
    edge_ok[2]: pass
    tension_strength[3]: 529.30 kN
    tension_ok[3]: fail
    shear_strength[3]: 310.11 kN
    shear_ok[3]: fail
    bearing_strength[3]: 302.40 kN
    bearing_ok[3]: fail
    min_spacing[3]: 72.00 mm
    spacing_ok[3]: fail
    edge_ok[3]: fail
    anchor_ok[1]: undetermined
