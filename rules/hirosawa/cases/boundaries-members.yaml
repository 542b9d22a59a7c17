title: Member classes on their limits
source: >-
  Invented. The values are worked from the Hirosawa method as PAHO adapts it.
inputs:
  storeys:
    - {height: 3.2 m, weight: 300 tonf, sigma0: 2 kgf/cm^2}
    - {height: 3.2 m, dead: 160 tonf, live: 40 tonf}
  members:
    - {storey: 1, direction: x, kind: column, length: 60 cm, thickness: 20 cm, clear_height: 1.2 m}
    - {storey: 1, direction: x, kind: wall, length: 1.35 m, thickness: 20 cm, clear_height: 2.7 m}
    - {storey: 1, direction: x, kind: wall, length: 1.30 m, thickness: 20 cm, clear_height: 2.7 m}
    - {storey: 1, direction: x, kind: wall, length: 1.30 m, thickness: 20 cm, clear_height: 2.7 m, boundary_columns: 2, steel_ratio: 1.2 %}
    - {storey: 1, direction: x, kind: wall, length: 3 m, thickness: 20 cm, boundary_columns: 2, steel_ratio: 1.2 %}
    - {storey: 1, direction: y, kind: confined_masonry, length: 5 m, thickness: 20 cm, count: 2}
    - {storey: 2, direction: x, kind: infill, length: 4 m, thickness: 15 cm}
    - {storey: 2, direction: y, kind: unreinforced_masonry, length: 4 m, thickness: 25 cm}
    - {storey: 2, direction: y, kind: column, length: 45 cm, thickness: 40 cm, clear_height: 2.4 m, count: 10}
  fc: 200 kgf/cm^2
  tau0: 5 kgf/cm^2
  SD: 1
  T: 1
  Eso: 0.1
  Z: 0.5
  sloping: true
expect:
  hirosawa@paho:
    member_class[1,x]: Asc          # h/b = 2
    member_class[1,y]: Ac2          # h/b = 6
    section_ok[1]: pass             # sides 3 to 1: still a column
    member_class[2,x]: Am3          # H/L = 2
    member_class[2,y]: na
    member_class[3,x]: Am4
    member_class[4,x]: Am1
    member_class[5,x]: Am2          # heavy steel, but squat
    section_ok[6]: na
    member_class[9,x]: Ac2
    member_class[9,y]: Ac1
    W[1]: 500 tonf
    storey_factor[2]: 0.7500
    Csc[1,x]: 0.03600               # 15 * 1200 / 500000
    Cw[1,x]: 0.5128                 # (12 * 2700 + 10 * 2600 + 30 * 2600 + 20 * 6000) / 500000
    F[1,x]: 0.8
    Eo[1,x]: 0.31597
    Cma[1,y]: 0.06600               # 0.6 * (2.25 + 0.5) * 20000 / 500000
    mode[1,y]: A
    F[1,y]: 1.0                     # confined masonry alone
    Eo[1,y]: 0.07440
    Cmar[2,x]: 0.07650
    Eo[2,x]: 0.23490                # 0.75 * (0.0765 + 0.5 * 0.63) * 0.8
    Ca[2,y]: 0.06750
    Eo[2,y]: 0.31050
    Iso[x]: 0.05500
    building_safe: pass
