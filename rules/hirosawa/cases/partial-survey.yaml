title: A survey without the strength of the concrete or the clear height of a column
source: >-
  Invented. The values are worked from the Hirosawa method as PAHO adapts it.
# Cma = 0.6 * 0.45 * 5 * 20000 / 100000. An index with no area needs no material.
inputs:
  storeys:
    - {height: 3 m, weight: 100 tonf}
  members:
    - {storey: 1, direction: x, kind: confined_masonry, length: 10 m, thickness: 20 cm}
    - {storey: 1, direction: x, kind: column, length: 30 cm, thickness: 30 cm}
  tau0: 5 kgf/cm^2
expect:
  hirosawa@paho:
    member_class[2,x]: undetermined
    area[1,x,Ama]: 2.000 m^2
    area[1,x,Ac1]: undetermined
    Cma[1,x]: 0.2700
    Cma[1,y]: 0.0000
    Cw[1,x]: 0.0000
    Cc[1,x]: undetermined
    mode[1,x]: A
    mode[1,y]: undetermined
    building_safe: undetermined
