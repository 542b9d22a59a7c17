title: Iquitos, in zone 1 throughout
source: >-
  An invented site in a real district.
  Expected values are worked out from the rules of E.030.
inputs:
  department: Loreto
  province: Maynas
  district: Iquitos
  category: C
  vs30: 550 m/s
for:
  e030@2003: {Ts: 0.2 s}
expect:
  e030@2003:
    zone: 1
    Z: 0.15
    soil: S1
    S: 1.00
    Tp: 0.40 s
  e030@2016:
    zone: 1
    Z: 0.10
    soil: S1
    S: 1.00
    Tp: 0.40 s
    TL: 2.50 s
  e030@2018:
    zone: 1
    Z: 0.10
    soil: S1
    S: 1.00
    Tp: 0.40 s
    TL: 2.50 s
  e030@2026:
    zone: 1
    Z: 0.10
    soil: S1
    S: 1.00
    Tp: 0.40 s
    TL: 2.50 s
