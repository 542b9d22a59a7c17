title: Popayán hospital, laboratory table and drywall partition, as the thesis sets them
source: >
  Sections 6.2.5 and 6.2.6 of the thesis on the non-structural elements of Hospital Susana López de Valencia, Popayán.
  Its building height of 3 m and its ap of 2.5 are kept here, and corrected in the case
  "Popayán hospital, five elements under three codes". It takes g as 9.81 m/s2, hence the tolerances.
inputs:
  city: popayan
  site_class: D
  use_group: IV
  structure_type: concrete_frame
  height: 3 m
  elements:
    - {name: Table, kind: furniture, weight: 142 kgf, z: 1.2 m, ap: 2.5, anchorage: non_ductile}
    - {name: Partition, kind: partition_cantilever, weight: 138.24 kgf, z: 2.4 m}
expect:
  nsr10@2010:
    Fp[1]: 2.0373 kN within 0.05 %
    Fp[2]: 2.94 kN
  nsr10@2011:
    min_performance: superior
    floor_acceleration[1]: 0.8775
    Rp[1]: 1.5
    Fp[1]: 2.0373 kN within 0.05 %
    Fp_min[1]: 0.2612 kN within 0.05 %
    F_anchor[1]: 2.037 kN             # thesis: 6.112, by the rule for facades
    anchorage_ok[1]: refer
    floor_acceleration[2]: 1.300
    ap[2]: 2.5
    required_anchorage[2]: non_ductile
    Fp[2]: 2.94 kN
    Fp_min[2]: 0.254 kN
    Fpv[2]: na
    anchorage_ok[2]: pass
