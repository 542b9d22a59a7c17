title: La Mar, which the annex of 2003 leaves out
source: >-
  An invented site in a real district.
  Expected values are worked out from the rules of E.030.
inputs:
  department: Ayacucho
  province: La Mar
  district: Tambo
  category: C
  vs30: 350 m/s
for:
  e030@2003: {Ts: 0.4 s}
expect:
  e030@2003:
    zone: 2
    Z: 0.30
    soil: S2
    S: 1.20
    Tp: 0.60 s
  e030@2016:
    zone: 2
    Z: 0.25
    soil: S2
    S: 1.20
    Tp: 0.60 s
    TL: 2.00 s
  e030@2018:
    zone: 2
    Z: 0.25
    soil: S2
    S: 1.20
    Tp: 0.60 s
    TL: 2.00 s
  e030@2026:
    zone: 2
    Z: 0.25
    soil: S2
    S: 1.30
    Tp: 0.60 s
    TL: 2.00 s
