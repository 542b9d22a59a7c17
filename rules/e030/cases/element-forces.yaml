title: Elements at the base, low down, and with their own acceleration and coefficient
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 2
  soil: S2
  category: B
  system: concrete_dual
  irregularities: []
  storeys:
    - {height: 4 m, weight: 300 tonf}
    - {height: 3 m, weight: 300 tonf}
    - {height: 3 m, weight: 200 tonf}
  elements:
    - {name: Basement partition, kind: partition_masonry, weight: 800 kgf, z: -2 m}
    - {name: Ground-floor partition, kind: partition_masonry, weight: 800 kgf, z: 2 m}
    - {name: Parapet, kind: parapet, weight: 500 kgf, z: 10 m}
    - {name: Switchboard, kind: switchgear, weight: 200 kgf, z: 7 m, C1: 2.0, floor_acceleration: 0.35}
expect:
  e030@2003:
    floor_acceleration[1]: na
    floor_acceleration[2]: na
    floor_acceleration[3]: na
    floor_acceleration[4]: na
    Fp_formula[1]: 280.80 kgf
    Fp_formula[2]: 280.80 kgf
    Fp_formula[3]: 253.50 kgf
    Fp_formula[4]: 156.00 kgf
    Fp[1]: 280.80 kgf
    Fp[2]: 280.80 kgf
    Fp[3]: 253.50 kgf
    Fp[4]: 156.00 kgf
    governs[1]: formula
    governs[2]: formula
    governs[3]: formula
    governs[4]: formula
    design_required[3]: true
    Fp_min[3]: na
    Fp_max[3]: na
    Fp_ratio[3]: 0.507
    Fpv[3]: na
    Fp_asd[3]: na
    F_connector[3]: 253.50 kgf
    F_anchor[3]: 253.50 kgf
    D_design[3]: na
    displacement_ok[3]: na
  e030@2016:
    floor_acceleration[1]: 0.00
    floor_acceleration[2]: 0.04205
    floor_acceleration[3]: 0.2102
    floor_acceleration[4]: 0.35
    Fp_formula[1]: na
    Fp_formula[2]: 67.28 kgf
    Fp_formula[3]: 315.36 kgf
    Fp_formula[4]: 140.00 kgf
    Fp[1]: 156.00 kgf
    Fp[2]: 156.00 kgf
    Fp[3]: 315.36 kgf
    Fp[4]: 140.00 kgf
    governs[1]: minimum
    governs[2]: minimum
    governs[3]: formula
    governs[4]: formula
    design_required[3]: true
    Fp_min[3]: 97.50 kgf
    Fp_max[3]: na
    Fp_ratio[3]: 0.6307
    Fpv[3]: 210.24 kgf
    Fp_asd[3]: 252.29 kgf
    F_connector[3]: 315.36 kgf
    F_anchor[3]: 315.36 kgf
    D_design[3]: na
    displacement_ok[3]: na
  e030@2018:
    floor_acceleration[1]: 0.00
    floor_acceleration[2]: 0.04205
    floor_acceleration[3]: 0.2102
    floor_acceleration[4]: 0.35
    Fp_formula[1]: na
    Fp_formula[2]: 67.28 kgf
    Fp_formula[3]: 315.36 kgf
    Fp_formula[4]: 140.00 kgf
    Fp[1]: 156.00 kgf
    Fp[2]: 156.00 kgf
    Fp[3]: 315.36 kgf
    Fp[4]: 140.00 kgf
    governs[1]: minimum
    governs[2]: minimum
    governs[3]: formula
    governs[4]: formula
    design_required[3]: true
    Fp_min[3]: 97.50 kgf
    Fp_max[3]: na
    Fp_ratio[3]: 0.6307
    Fpv[3]: 210.24 kgf
    Fp_asd[3]: 252.29 kgf
    F_connector[3]: 315.36 kgf
    F_anchor[3]: 315.36 kgf
    D_design[3]: na
    displacement_ok[3]: na
  e030@2026:
    floor_acceleration[1]: 0.00
    floor_acceleration[2]: 0.04555
    floor_acceleration[3]: 0.2278
    floor_acceleration[4]: 0.35
    Fp_formula[1]: na
    Fp_formula[2]: 72.88 kgf
    Fp_formula[3]: 341.64 kgf
    Fp_formula[4]: 140.00 kgf
    Fp[1]: 169.00 kgf
    Fp[2]: 169.00 kgf
    Fp[3]: 341.64 kgf
    Fp[4]: 140.00 kgf
    governs[1]: minimum
    governs[2]: minimum
    governs[3]: formula
    governs[4]: formula
    design_required[3]: true
    Fp_min[3]: 105.625 kgf
    Fp_max[3]: na
    Fp_ratio[3]: 0.6833
    Fpv[3]: 227.76 kgf
    Fp_asd[3]: 273.32 kgf
    F_connector[3]: 341.64 kgf
    F_anchor[3]: 341.64 kgf
    D_design[3]: na
    displacement_ok[3]: na
