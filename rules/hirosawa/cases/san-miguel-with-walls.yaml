title: San Miguel town hall, with an assumed share of its walls
source: >-
  The study of the San Miguel town hall by the Hirosawa method, with the wall areas of its Tables 11, 15, 19 and 23
  added. Its text gives no directions, so half of the area is ASSUMED to act in each, all in the weakest class. The
  values are worked from the Hirosawa method as PAHO adapts it. It recomputes published data and is no assessment of
  the real building.
inputs:
  storeys:
    - {height: 4 m, dead: 329.36 tonf, live: 60.39 tonf, Am4: 4.645 m^2}
    - {height: 4 m, dead: 327.81 tonf, live: 60.51 tonf, Am4: 4.40 m^2}
    - {height: 4 m, dead: 291.47 tonf, live: 51.94 tonf, Am4: 4.40 m^2}
    - {height: 4 m, dead: 291.47 tonf, live: 51.94 tonf, Am4: 4.40 m^2}
    - {height: 4 m, dead: 291.47 tonf, live: 51.94 tonf, Am4: 4.40 m^2}
    - {height: 4 m, dead: 293.20 tonf, live: 51.94 tonf, Am4: 4.40 m^2}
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
    mode[1,x]: C
    Is[1,x]: 1.4738
    building_safe: pass
  hirosawa@paho:
    mode[1,x]: B
    Cw[1,x]: 0.2265
    Is[1,x]: 0.2740
    Is[2,x]: 0.2813
    Is[3,x]: 0.3075
    Is[4,x]: 0.3689
    Is[5,x]: 0.5026
    Is[6,x]: 0.9396
    Is[1,y]: 0.2752
    Is[2,y]: 0.2826
    Is[3,y]: 0.3090
    Is[4,y]: 0.3706
    Is[5,y]: 0.5050
    Is[6,y]: 0.9440
    building_safe: pass
