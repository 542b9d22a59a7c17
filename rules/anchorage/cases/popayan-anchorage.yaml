title: Popayán hospital, fixings of the five elements
source: >
  Section 6.2 and Annex A of the thesis on the non-structural elements of Hospital Susana López de Valencia, Popayán,
  with the forces that it uses. The screws get the best category of post-installed anchor.
  The values for anchorage@nsr10 are computed from the provisions.
inputs:
  fixings:
    - {name: "Cylinder, existing screws", tension: 1.3869 kN, count: 3, diameter: 5 mm, Fnt: 420 MPa}
    - name: Cylinder, one of two new plates
      tension: 0.69345 kN
      shear: 0.69345 kN
      count: 2
      diameter: 0.5 in
      bolt: a325
      plate_thickness: 0.25 in
      plate_Fu: 400 MPa
      clear_distance: 23 mm
      edge_distance: 23 mm
    - {name: "Cabinet, existing screws", tension: 2.4103 kN, count: 4, diameter: 5 mm, Fnt: 420 MPa}
    - {name: "Cabinet, new bolts", tension: 2.4103 kN, shear: 2.4103 kN, count: 4, diameter: 0.625 in, bolt: a325, spacing: 384.125 mm, edge_distance: 100 mm}
    - name: Shelving, one of four screws
      tension: 0.09803 kN
      count: 1
      diameter: 6 mm
      Fnt: 420 MPa
      anchor_type: category_1
      hef: 30 mm
      fc: 21 MPa
      concrete_edge: 1.5 m
      futa: 420 MPa
      head_area: 50.265 mm^2
    - name: Table, one of two clamps
      tension: 3.056 kN
      count: 2
      diameter: 6 mm
      Fnt: 420 MPa
      anchor_type: category_1
      hef: 30 mm
      fc: 21 MPa
      concrete_edge: 1.5 m
      futa: 420 MPa
      head_area: 50.265 mm^2
  loose_items:
    - {name: Shelving, weight: 470.88 N, force: 0.3921 kN, cg_height: 1 m, base_width: 0.4 m, friction: 0.6}
    - {name: "Shelving, importance counted once", weight: 48 kgf, force: 26.65 kgf, cg_height: 1 m, base_width: 0.4 m, friction: 0.6}
for:
  anchorage@popayan:
    panels:
      - {name: Gypsum boards, force: 2.938 kN, count: 8, breaking_load: 650 N}
expect:
  anchorage@popayan:
    tension_strength[1]: 18.555 kN    # 3 x 6.185
    tension_ratio[1]: 0.07474 within 0.00001
    tension_ok[1]: pass
    shear_ok[1]: undetermined
    tension_strength[2]: 117.81 kN
    shear_strength[2]: 70.69 kN
    bearing_strength[2]: 105.16 kN
    tension_ratio[2]: 0.00589
    shear_ratio[2]: 0.00981
    bearing_ratio[2]: 0.00659
    min_edge[2]: 19.1 mm
    edge_ok[2]: pass
    tension_ratio[3]: 0.0974          # thesis: 0.1299
    tension_strength[4]: 368.15 kN
    shear_strength[4]: 220.89 kN
    tension_ratio[4]: 0.00655
    shear_ratio[4]: 0.01091
    min_spacing[4]: 1.875 in
    spacing_ok[4]: pass
    min_edge[4]: 22.2 mm
    tension_strength[5]: 8.91 kN
    tension_ratio[5]: 0.01101
    steel_strength[5]: 8.91 kN
    Nb[5]: 5.27 kN
    breakout_strength[5]: 3.95 kN
    pullout_strength[5]: 6.33 kN
    anchor_ok[5]: pass
    tension_strength[6]: 17.81 kN
    tension_ratio[6]: 0.1716
    anchor_ok[6]: pass
    M_overturning[1]: 0.3921 kN*m
    M_resisting[1]: 0.0942 kN*m
    tipping_ok[1]: fail
    friction_force[1]: 0.2825 kN
    sliding_ok[1]: fail
    tipping_ok[2]: fail
    sliding_ok[2]: pass
    panel_force[1]: 0.367 kN
    panel_ok[1]: pass
  anchorage@nsr10:
    tension_strength[2]: 117.81 kN
    min_spacing[4]: 42.33 mm
    steel_strength[5]: 5.79 kN
    breakout_strength[5]: 2.57 kN
    pullout_strength[5]: refer
    anchor_ok[5]: refer
    M_resisting[1]: 0.0848 kN*m
    sliding_ok[1]: refer
