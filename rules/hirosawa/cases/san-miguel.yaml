title: San Miguel town hall, columns only
source: >-
  The study of the San Miguel town hall by the Hirosawa method, with loads in Tables 13-27, columns in Tables 31-97
  and demand in Annex 5. The values under san-miguel are those that it prints (Tables 28-102); those under paho are
  worked from the Hirosawa method as PAHO adapts it. The six concrete walls are missing here, as in the study, so the
  failures under paho do not show the building unsafe. It recomputes published data and is no assessment of the real
  building.
inputs:
  storeys:
    - {height: 4 m, dead: 329.36 tonf, live: 60.39 tonf}
    - {height: 4 m, dead: 327.81 tonf, live: 60.51 tonf}
    - {height: 4 m, dead: 291.47 tonf, live: 51.94 tonf}
    - {height: 4 m, dead: 291.47 tonf, live: 51.94 tonf}
    - {height: 4 m, dead: 291.47 tonf, live: 51.94 tonf}
    - {height: 4 m, dead: 293.20 tonf, live: 51.94 tonf}
  members: san-miguel-columns.csv
  fc: 210 kgf/cm^2
  grade: {regularity: good}
  aspect_ratio: 2.67
  narrowing_ratio: 1
  atrium_ratio: 0
  basement_ratio: 0
  has_joint: false
  deformation: []
  cracking: [leaks]
  fire: never
  chemicals: false
  damage: light
  sloping: false
for:
  hirosawa@paho:
    Iso: 0.2121                     # the thesis's demand, so that only the capacity differs
  hirosawa@san-miguel:
    zone: 4
    soil: S3
    category: A2
    system: concrete_dual
    irregularities: []
expect:
  hirosawa@san-miguel:
    W[1]: 512.78 tonf within 0.02 tonf
    W[2]: 511.00 tonf within 0.02 tonf
    W[3]: 451.49 tonf within 0.02 tonf
    W[4]: 451.49 tonf within 0.02 tonf
    W[5]: 451.49 tonf within 0.02 tonf
    W[6]: 453.69 tonf within 0.02 tonf
    member_class[1,x]: Ac2
    member_class[1,y]: Ac1
    member_class[3,x]: Ac1
    member_class[3,y]: Ac2
    area[1,x,Ac1]: 0.92 m^2
    area[1,x,Ac2]: 1.95 m^2
    area[1,y,Ac1]: 1.05 m^2
    area[1,y,Ac2]: 1.82 m^2
    area[3,x,Ac2]: 1.45 m^2
    area[3,y,Ac2]: 1.32 m^2
    area[6,x,Ac2]: 1.71 m^2
    area[6,y,Ac2]: 1.58 m^2
    Cc[1,x]: 0.47
    Cc[2,x]: 0.47
    Cc[3,x]: 0.45
    Cc[4,x]: 0.45
    Cc[5,x]: 0.45
    Cc[6,x]: 0.49
    Cc[1,y]: 0.48
    Cc[2,y]: 0.48
    Cc[3,y]: 0.46
    Cc[4,y]: 0.46
    Cc[5,y]: 0.46
    Cc[6,y]: 0.50
    Eo[1,x]: 1.64
    Eo[2,x]: 1.10
    Eo[3,x]: 0.79
    Eo[4,x]: 0.63
    Eo[5,x]: 0.53
    Eo[6,x]: 0.49
    Eo[1,y]: 1.67
    Eo[2,y]: 1.11
    Eo[3,y]: 0.80
    Eo[4,y]: 0.64
    Eo[5,y]: 0.54
    Eo[6,y]: 0.50
    SD: 1.00
    T: 0.90
    Is[1,x]: 1.47
    Is[2,x]: 0.99
    Is[3,x]: 0.71
    Is[4,x]: 0.57
    Is[5,x]: 0.47
    Is[6,x]: 0.44
    Is[1,y]: 1.50
    Is[2,y]: 1.00
    Is[3,y]: 0.72
    Is[4,y]: 0.58
    Is[5,y]: 0.48
    Is[6,y]: 0.45
    Sa[x]: 0.2652
    Sa_japan: 1.000
    Iso[x]: 0.2121
    Iso[y]: 0.2121
    building_safe: pass
  hirosawa@paho:
    W[1]: 2153.44 tonf              # thesis: 512.78
    storey_factor[1]: 1.000         # thesis: 3.5
    storey_factor[6]: 0.5833        # thesis: 1
    section_ok[4]: pass
    section_ok[5]: fail             # C-5, 0.80 x 0.25 m, is a wall by its shape
    mode[1,x]: C
    Cc[1,x]: 0.1114
    q[basement]: 1.0000
    SD: 1.0000
    T: 0.9000
    Is[1,x]: 0.1003
    Is[2,x]: 0.1071
    Is[3,x]: 0.1034
    Is[4,x]: 0.1240
    Is[5,x]: 0.1690
    Is[6,x]: 0.3384
    Is[1,y]: 0.1020
    Is[2,y]: 0.1090
    Is[3,y]: 0.1055
    Is[4,y]: 0.1265
    Is[5,y]: 0.1724
    Is[6,y]: 0.3446
    safe[1,x]: fail
    safe[2,x]: fail
    safe[3,x]: fail
    safe[4,x]: fail
    safe[5,x]: fail
    safe[6,x]: pass
    safe[1,y]: fail
    safe[2,y]: fail
    safe[3,y]: fail
    safe[4,y]: fail
    safe[5,y]: fail
    safe[6,y]: pass
    building_safe: fail
