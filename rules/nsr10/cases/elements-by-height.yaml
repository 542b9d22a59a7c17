title: Elements from the basement to above the roof, with and without their data
source: Invented; computed from the provisions.
inputs:
  Aa: 0.20
  Av: 0.20
  site_class: B
  use_group: II
  structure_type: other
  storeys:
    - {height: 5 m, weight: 2000 kN}
    - {height: 3 m, weight: 1000 kN}
  elements:
    - {name: In the basement, kind: emergency_generator, weight: 30 kN, z: -3 m}
    - {name: Below heq, kind: facade_glass, weight: 10 kN, z: 3 m, Dp: 40 mm, D_capacity: 30 mm}
    - {name: On the roof, kind: parapet, weight: 10 kN, z: 8 m, anchorage: wet}
    - {name: Above the roof, kind: roof_tank, weight: 10 kN, z: 12 m, anchorage: special}
    - {name: From an analysis, kind: sign, weight: 10 kN, z: 8 m, floor_acceleration: 0.9, ap: 2, anchorage: ductile}
    - {name: Corridor wall, kind: partition_cantilever, weight: 10 kN, z: 6 m, escape_route: true}
    - {name: Corridor ceiling, kind: ceiling, weight: 10 kN, z: 6 m, escape_route: true}
    - {name: Excused pipe, kind: plumbing, weight: 1 kN, z: 6 m, Dp: 10 mm}
    - {name: Forbidden facade, kind: facade_infill, weight: 10 kN, z: 6 m, anchorage: non_ductile}
    - {name: No weight, kind: parapet, z: 6 m}
    - {name: No height, kind: parapet, weight: 10 kN}
    - {name: No kind, weight: 10 kN, z: 6 m}
    - {name: Rack, kind: storage_rack, weight: 10 kN, z: 6 m}
expect:
  nsr10@2010:
    As: 0.2200
    heq: 6.00 m
    Vs[x]: 1650.0 kN
    k[x]: 1.000
    Fs[1,x]: 916.67 kN
    Fs[2,y]: 733.33 kN
    performance_ok: pass
    floor_acceleration[1]: 0.2200
    Fp[1]: 4.400 kN
    Fpv[1]: 10.000 kN
    displacement_ok[1]: undetermined
    floor_acceleration[2]: 0.3850
    Fp[2]: 2.567 kN
    Fp_asd[2]: 1.797 kN
    F_connector[2]: 3.414 kN
    F_anchor[2]: 7.700 kN
    D_design[2]: 40.0 mm
    displacement_ok[2]: fail
    floor_acceleration[3]: 0.7333
    Rp[3]: 0.5
    Fp[3]: 36.667 kN
    F_connector[3]: 36.667 kN
    anchorage_ok[3]: fail
    floor_acceleration[4]: 1.1000
    Fp[4]: 1.833 kN
    governs[4]: formula
    anchorage_ok[4]: pass
    floor_acceleration[5]: 0.9000
    anchorage_ok[5]: refer
    required_anchorage[6]: non_ductile
    Fp[6]: 9.167 kN
    required_anchorage[7]: non_ductile
    design_required[8]: false
    floor_acceleration[8]: 0.5500
    Rp[8]: na
    Fp_min[8]: na
    Fp[8]: na
    governs[8]: na
    Fpv[8]: na
    F_connector[8]: na
    F_anchor[8]: na
    D_design[8]: na
    displacement_ok[8]: na
    anchorage_ok[8]: na
    Fp[9]: 3.667 kN
    anchorage_ok[9]: fail
    Fp[10]: undetermined
    anchorage_ok[10]: pass
    Fp[11]: undetermined
    Fp_min[11]: 1.100 kN
    floor_acceleration[12]: 0.5500
    Fp[12]: undetermined
    required_anchorage[13]: ductile
    Fp[5]: 3.000 kN
    Fp[13]: 2.292 kN
  nsr10@2011:
    As: 0.2200
    heq: 6.00 m
    Vs[x]: 1650.0 kN
    k[x]: 1.000
    Fs[1,x]: 916.67 kN
    Fs[2,y]: 733.33 kN
    performance_ok: pass
    floor_acceleration[1]: 0.2200
    Fp[1]: 4.400 kN
    Fpv[1]: 10.000 kN
    displacement_ok[1]: undetermined
    floor_acceleration[2]: 0.3850
    Fp[2]: 2.567 kN
    Fp_asd[2]: 1.797 kN
    F_connector[2]: 3.414 kN
    F_anchor[2]: 7.700 kN
    D_design[2]: 40.0 mm
    displacement_ok[2]: fail
    floor_acceleration[3]: 0.7333
    Rp[3]: 0.5
    Fp[3]: 36.667 kN
    F_connector[3]: 36.667 kN
    anchorage_ok[3]: fail
    floor_acceleration[4]: 1.1000
    Fp[4]: 1.833 kN
    governs[4]: formula
    anchorage_ok[4]: pass
    floor_acceleration[5]: 0.9000
    anchorage_ok[5]: refer
    required_anchorage[6]: non_ductile
    Fp[6]: 9.167 kN
    required_anchorage[7]: non_ductile
    design_required[8]: false
    floor_acceleration[8]: 0.5500
    Rp[8]: na
    Fp_min[8]: na
    Fp[8]: na
    governs[8]: na
    Fpv[8]: na
    F_connector[8]: na
    F_anchor[8]: na
    D_design[8]: na
    displacement_ok[8]: na
    anchorage_ok[8]: na
    Fp[9]: 3.667 kN
    anchorage_ok[9]: fail
    Fp[10]: undetermined
    anchorage_ok[10]: pass
    Fp[11]: undetermined
    Fp_min[11]: 1.100 kN
    floor_acceleration[12]: 0.5500
    Fp[12]: undetermined
    required_anchorage[13]: ductile
    Fp[5]: 6.000 kN
    Fp[13]: 4.583 kN
