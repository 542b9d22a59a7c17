title: Site class F, with a performance grade below the least
source: Invented; computed from the provisions.
inputs:
  city: quibdo
  site_class: F
  use_group: IV
  performance: low
  structure_type: concrete_frame
  height: 10 m
  elements:
    - {name: On the ground, kind: veneer, weight: 1 kN, z: 0 m}
    - {name: On the roof, kind: parapet, weight: 1 kN, z: 10 m}
    - {name: Stair wall, kind: partition_masonry, weight: 1 kN, z: 0 m, escape_route: true}
expect:
  nsr10@2010:
    Fa: refer
    Fv: refer
    Sa[x]: refer
    performance_ok: fail
    required_anchorage[1]: wet
    Fp[1]: 1.050 kN
    Fp[2]: refer
    governs[2]: refer
    F_anchor[2]: refer
    Fp_min[2]: 0.2625 kN
    required_anchorage[3]: wet
  nsr10@2011:
    Fa: refer
    Fv: refer
    Sa[x]: refer
    performance_ok: fail
    required_anchorage[1]: wet
    Fp[1]: 1.050 kN
    Fp[2]: refer
    governs[2]: refer
    F_anchor[2]: refer
    Fp_min[2]: 0.2625 kN
    required_anchorage[3]: wet
