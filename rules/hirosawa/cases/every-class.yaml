title: A member of every class, with mode A given along x
source: >-
  Invented. The values are worked from the Hirosawa method as PAHO adapts it.
inputs:
  storeys:
    - {height: 3 m, dead: 200 tonf, live: 50 tonf, sigma0: 3 kgf/cm^2}
    - {height: 3 m, weight: 150 tonf, sigma0: 1 kgf/cm^2, Aa: {y: 1 m^2}, Amar: {y: 2 m^2}, Am1: {x: 0.5 m^2},
       Ama: {y: 1.5 m^2}, Asc: {y: 0.2 m^2}}
  members:
    - {storey: 1, direction: x, kind: short_column, length: 30 cm, thickness: 30 cm, count: 2}
    - {storey: 1, direction: x, kind: column, length: 50 cm, thickness: 50 cm, clear_height: {x: 1 m, y: 3 m}}
    - {storey: 1, direction: y, kind: column, length: 60 cm, thickness: 30 cm, clear_height: 2.5 m, count: 8}
    - {storey: 1, direction: x, kind: wall, length: 1.2 m, thickness: 20 cm, clear_height: 2.5 m, boundary_columns: 2, steel_ratio: 1.5 %}
    - {storey: 1, direction: x, kind: wall, length: 4 m, thickness: 20 cm, boundary_columns: 2, steel_ratio: 1.5 %}
    - {storey: 1, direction: y, kind: wall, length: 1.2 m, thickness: 20 cm, clear_height: 2.5 m, boundary_columns: 2, steel_ratio: 0.25 %}
    - {storey: 1, direction: y, kind: wall, length: 3 m, thickness: 15 cm, boundary_columns: 1}
    - {storey: 1, direction: y, kind: wall, length: 90 cm, thickness: 30 cm, clear_height: 2.5 m}
    - {storey: 1, direction: x, kind: infill, length: 4 m, thickness: 15 cm, count: 3}
    - {storey: 1, direction: x, kind: confined_masonry, length: 5 m, thickness: 23 cm}
    - {storey: 1, direction: x, kind: unreinforced_masonry, length: 3 m, thickness: 25 cm}
    - {storey: 2, direction: x, kind: column, length: 30 cm, thickness: 30 cm, clear_height: 2.5 m, count: 10}
    - {storey: 2, direction: x, kind: confined_masonry, length: 5 m, thickness: 13 cm, count: 2}
    - {storey: 2, direction: x, kind: column, length: 50 cm, thickness: 50 cm, clear_height: 2.5 m}
  fc: 280 kgf/cm^2
  tau0: 6 kgf/cm^2
  failure_mode: {x: A}
  SD: 0.9
  T: 0.9
  sloping: false
for:
  hirosawa@paho: {Eso: 0.8, Z: 0.5}
  hirosawa@san-miguel: {zone: 4, soil: S0, category: B, system: concrete_dual, irregularities: []}
  hirosawa@cajamarca:
    zone: 4
    soil: S0
    category: B
    system: concrete_dual
    irregularities: []
    reference_columns:
      - {storey: 1, load: 30 tonf, area: 2500 cm^2}
      - {storey: 1, load: 13 tonf, area: 1800 cm^2}
expect:
  hirosawa@paho:
    member_class[1,x]: Asc
    member_class[1,y]: Asc
    section_ok[1]: pass
    member_class[2,x]: Asc
    member_class[2,y]: Ac2
    member_class[3,x]: Ac2
    member_class[3,y]: Ac1
    member_class[4,x]: Am1
    member_class[4,y]: na
    section_ok[4]: pass
    member_class[5,x]: Am2
    member_class[6,y]: Am2
    member_class[7,y]: Am3
    member_class[8,y]: Am4
    section_ok[8]: fail
    member_class[9,x]: Amar
    member_class[9,y]: na
    section_ok[9]: na
    member_class[10,x]: Ama
    member_class[10,y]: na
    member_class[11,x]: Aa
    member_class[11,y]: na
    member_class[14,x]: Ac1
    member_class[14,y]: Ac1
    Iso[x]: 0.4000
    W[1]: 400.00 tonf
    normal_stress[1]: 3.00 kgf/cm^2
    Cmar[1,x]: 0.1377
    Csc[1,x]: 0.22575
    Ca[1,x]: 0.0388
    Cma[1,x]: 0.0595
    Cw[1,x]: 0.8120
    Cc[1,x]: 0.3528
    mode[1,x]: A
    F[1,x]: 0.8
    Is[1,x]: 0.7819
    Cw[1,y]: 0.4515
    Cc[1,y]: 0.56525
    mode[1,y]: A
    F[1,y]: 0.8
    Is[1,y]: 0.4492
    W[2]: 150.00 tonf
    normal_stress[2]: 1.00 kgf/cm^2
    Cma[2,x]: 0.1534
    Cw[2,x]: 1.4000
    mode[2,x]: A
    F[2,x]: 1.0
    Is[2,x]: 0.9380
    Cmar[2,y]: 0.4080
    Ca[2,y]: 0.1180
    mode[2,y]: A
    F[2,y]: 0.8
    Is[2,y]: 0.6773
    building_safe: pass
  hirosawa@san-miguel:
    member_class[1,x]: Asc
    member_class[1,y]: Asc
    section_ok[1]: pass
    member_class[2,x]: Asc
    member_class[2,y]: Ac2
    member_class[3,x]: Ac2
    member_class[3,y]: Ac1
    member_class[4,x]: Am1
    member_class[4,y]: na
    section_ok[4]: pass
    member_class[5,x]: Am2
    member_class[6,y]: Am2
    member_class[7,y]: Am3
    member_class[8,y]: Am4
    section_ok[8]: fail
    member_class[9,x]: Amar
    member_class[9,y]: na
    section_ok[9]: na
    member_class[10,x]: Ama
    member_class[10,y]: na
    member_class[11,x]: Aa
    member_class[11,y]: na
    member_class[14,x]: Ac1
    member_class[14,y]: Ac1
    Sa_japan: 1.0000
    Iso[x]: 0.1337
    W[1]: 331.875 tonf
    normal_stress[1]: 3.00 kgf/cm^2
    Cmar[1,x]: 0.1660
    Csc[1,x]: 0.2721
    Ca[1,x]: 0.0468
    Cma[1,x]: 0.0717
    Cw[1,x]: 0.9787
    Cc[1,x]: 0.4252
    mode[1,x]: A
    F[1,x]: 0.8
    Is[1,x]: 1.4135
    Cw[1,y]: 0.5442
    Cc[1,y]: 0.6813
    mode[1,y]: C
    F[1,y]: 1.0
    Is[1,y]: 0.8278
    W[2]: 150.00 tonf
    normal_stress[2]: 1.00 kgf/cm^2
    Cma[2,x]: 0.1534
    Cw[2,x]: 1.4000
    mode[2,x]: A
    F[2,x]: 1.0
    Is[2,x]: 1.2507
    Cmar[2,y]: 0.4080
    Ca[2,y]: 0.1180
    mode[2,y]: C
    F[2,y]: 1.0
    Is[2,y]: 0.6653
    building_safe: pass
  hirosawa@cajamarca:
    member_class[1,x]: Asc
    member_class[1,y]: Asc
    section_ok[1]: pass
    member_class[2,x]: Asc
    member_class[2,y]: Ac2
    member_class[3,x]: Ac2
    member_class[3,y]: Ac2
    member_class[4,x]: Am1
    member_class[4,y]: na
    section_ok[4]: pass
    member_class[5,x]: Am2
    member_class[6,y]: Am2
    member_class[7,y]: Am3
    member_class[8,y]: Am4
    section_ok[8]: fail
    member_class[9,x]: Amar
    member_class[9,y]: na
    section_ok[9]: na
    member_class[10,x]: Ama
    member_class[10,y]: na
    member_class[11,x]: Aa
    member_class[11,y]: na
    member_class[14,x]: Ac1
    member_class[14,y]: Ac1
    Sa_japan: 0.8630
    Iso[x]: 0.1162
    W[1]: 250.00 tonf
    normal_stress[1]: 10.00 kgf/cm^2
    Cmar[1,x]: 0.2203
    Csc[1,x]: 0.3612
    Ca[1,x]: 0.1435
    Cma[1,x]: 0.1435
    Cw[1,x]: 1.2992
    Cc[1,x]: 0.5645
    mode[1,x]: A
    F[1,x]: 0.8
    Is[1,x]: 1.3350
    Cw[1,y]: 0.7224
    Cc[1,y]: 0.6625
    mode[1,y]: B
    F[1,y]: 0.8
    Is[1,y]: 0.7686
    W[2]: 150.00 tonf
    normal_stress[2]: 1.00 kgf/cm^2
    Cma[2,x]: 0.1534
    Cw[2,x]: 1.4000
    mode[2,x]: A
    F[2,x]: 0.8
    Is[2,x]: 0.8250
    Cmar[2,y]: 0.4080
    Ca[2,y]: 0.1770
    mode[2,y]: C
    F[2,y]: 0.8
    Is[2,y]: 0.3992
    building_safe: pass
    vulnerability: low
