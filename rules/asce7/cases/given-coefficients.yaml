title: A hospital whose elements bring their own coefficients, or lack data
source: Invented; computed from the provisions.
inputs:
  SDS: 1.0
  risk_category: IV
  storeys:
    - {height: 6 m}
    - {height: 4 m}
  elements:
    - {name: From an analysis, kind: pump, weight: 10 kN, z: 10 m, essential: false, floor_acceleration: 2, Dp: 20 mm, D_capacity: 30 mm}
    - {name: In the basement, kind: boiler, weight: 10 kN, z: -3 m}
    - {name: Rack, kind: storage_rack, weight: 10 kN, z: 10 m, Omega0p: 3}
    - {name: Panel, kind: facade_panel, weight: 10 kN, z: 10 m, Dp: 5 mm}
    - {name: Glass, kind: facade_glass, weight: 10 kN, z: 10 m, Dp: 20 mm, D_capacity: 35 mm}
    - {name: Desk, kind: furniture, weight: 1 kN, z: 6 m, Omega0p: 2}
    - {name: No weight, kind: pump, z: 6 m}
    - {name: No height, kind: pump, weight: 10 kN}
    - {name: Tiles, kind: roof_tiles, weight: 10 kN, z: 10 m}
    - {name: Stair, kind: egress_stair, weight: 10 kN, z: 10 m}
for:
  asce7@2010: {"elements[3].ap": 2.5, "elements[3].Rp": 12, "elements[4].ap": 2, "elements[4].Rp": 1}
  asce7@2016: {"elements[3].ap": 2.5, "elements[3].Rp": 12, "elements[4].ap": 2, "elements[4].Rp": 1}
  asce7@2022: {"elements[3].CAR": 2.2, "elements[3].Rpo": 2, "Ta[x]": 1 s, R: 8}   # half of what Hf and Rmu need
expect:
  asce7@2010:
    Ie: 1.50
    importance[1]: 1.0
    floor_acceleration[1]: 2.0000
    D_design[1]: 30.0 mm
    displacement_ok[1]: pass
    importance[2]: 1.5
    Fp_min[2]: 4.500 kN
    Fp_max[2]: 24.000 kN
    Fp[2]: 4.500 kN
    governs[2]: minimum
    Fp_asd[2]: 3.150 kN
    Fpv[2]: 2.000 kN
    displacement_ok[2]: undetermined
    Omega0p[3]: 3.00
    D_design[4]: 12.7 mm
    D_design[5]: 37.5 mm
    displacement_ok[5]: fail
    design_required[6]: false
    Fp_formula[6]: na
    Fp_min[6]: na
    Fp_max[6]: na
    Fpv[6]: na
    F_connector[6]: na
    F_anchor[6]: na
    displacement_ok[6]: na
    Fp[7]: undetermined
    Fp[8]: undetermined
    Fp_min[8]: 4.500 kN
    Fp[9]: refer
    Fp_max[9]: 24.000 kN
    Fp[1]: 8.000 kN
    Fp[3]: 4.500 kN
    F_connector[3]: 7.500 kN
    F_anchor[3]: 22.500 kN
    Fp_formula[4]: 36.000 kN
    Fp[4]: 24.000 kN
    governs[4]: maximum
    F_anchor[4]: 22.500 kN
    Fp[10]: 7.200 kN
    F_connector[10]: 7.200 kN
  asce7@2016:
    Ie: 1.50
    importance[1]: 1.0
    floor_acceleration[1]: 2.0000
    D_design[1]: 30.0 mm
    displacement_ok[1]: pass
    importance[2]: 1.5
    Fp_min[2]: 4.500 kN
    Fp_max[2]: 24.000 kN
    Fp[2]: 4.500 kN
    governs[2]: minimum
    Fp_asd[2]: 3.150 kN
    Fpv[2]: 2.000 kN
    displacement_ok[2]: undetermined
    Omega0p[3]: 3.00
    D_design[4]: 12.7 mm
    D_design[5]: 37.5 mm
    displacement_ok[5]: fail
    design_required[6]: false
    Fp_formula[6]: na
    Fp_min[6]: na
    Fp_max[6]: na
    Fpv[6]: na
    F_connector[6]: na
    F_anchor[6]: na
    displacement_ok[6]: na
    Fp[7]: undetermined
    Fp[8]: undetermined
    Fp_min[8]: 4.500 kN
    Fp[9]: refer
    Fp_max[9]: 24.000 kN
    Fp[1]: 8.000 kN
    Fp[3]: 4.500 kN
    F_connector[3]: 7.500 kN
    F_anchor[3]: 22.500 kN
    Fp_formula[4]: 36.000 kN
    Fp[4]: 24.000 kN
    governs[4]: maximum
    F_anchor[4]: 22.500 kN
    Fp[10]: 7.200 kN
    F_connector[10]: 18.000 kN
  asce7@2022:
    Ie: 1.50
    importance[1]: 1.0
    floor_acceleration[1]: 2.0000
    D_design[1]: 30.0 mm
    displacement_ok[1]: pass
    importance[2]: 1.5
    Fp_min[2]: 4.500 kN
    Fp_max[2]: 24.000 kN
    Fp[2]: 4.500 kN
    governs[2]: minimum
    Fp_asd[2]: 3.150 kN
    Fpv[2]: 2.000 kN
    displacement_ok[2]: undetermined
    Omega0p[3]: 3.00
    D_design[4]: 12.7 mm
    D_design[5]: 37.5 mm
    displacement_ok[5]: fail
    design_required[6]: false
    Fp_formula[6]: na
    Fp_min[6]: na
    Fp_max[6]: na
    Fpv[6]: na
    F_connector[6]: na
    F_anchor[6]: na
    displacement_ok[6]: na
    Fp[7]: undetermined
    Fp[8]: undetermined
    Fp_min[8]: 4.500 kN
    Fp[9]: refer
    Fp_max[9]: 24.000 kN
    Hf[3]: 3.500
    Rmu[3]: 1.300
    Fp[1]: 13.333 kN
    Fp[3]: 17.769 kN
    F_connector[3]: 17.769 kN
    F_anchor[3]: 53.308 kN
    Fp[4]: 10.769 kN
    F_anchor[4]: 24.000 kN
    Fp[10]: 10.769 kN
    F_connector[10]: 23.692 kN
