title: Huacllán, which leaves zone 4 in 2026
source: >-
  An invented site in a real district.
  Expected values are worked out from the rules of E.030.
inputs:
  department: Áncash
  province: Aija
  district: Huacllán
  category: C
  vs30: 400 m/s
for:
  e030@2003: {Ts: 0.3 s}
expect:
  e030@2003:
    zone: 3
    Z: 0.40
    soil: S2
    S: 1.20
    Tp: 0.60 s
  e030@2016:
    zone: 4
    Z: 0.45
    soil: S2
    S: 1.05
    Tp: 0.60 s
    TL: 2.00 s
  e030@2018:
    zone: 4
    Z: 0.45
    soil: S2
    S: 1.05
    Tp: 0.60 s
    TL: 2.00 s
  e030@2026:
    zone: 3
    Z: 0.35
    soil: S2
    S: 1.1125
    Tp: 0.55 s
    TL: 2.125 s
