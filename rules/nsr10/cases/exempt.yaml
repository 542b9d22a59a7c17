title: An exempt building needs no other data
source: Invented; computed from the provisions.
inputs:
  city: leticia
  use_group: II
  elements:
    - {name: No row, kind: sign, weight: 1 kN, z: 0 m}
    - {name: Nothing known}
expect:
  nsr10@2010:
    exempt: true
    design_required[1]: false
    floor_acceleration[1]: 0.0550
    Fp[1]: na
    anchorage_ok[1]: na
    design_required[2]: false
    Fp[2]: na
    Fpv[2]: na
    F_connector[2]: na
    F_anchor[2]: na
    displacement_ok[2]: na
  nsr10@2011:
    exempt: true
    design_required[1]: false
    floor_acceleration[1]: 0.0550
    Fp[1]: na
    anchorage_ok[1]: na
    design_required[2]: false
    Fp[2]: na
    Fpv[2]: na
    F_connector[2]: na
    F_anchor[2]: na
    displacement_ok[2]: na
