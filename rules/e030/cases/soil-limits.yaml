title: Soil values that lie on a limit
source: >-
  An invented site.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 2
  category: C
  vs30: 500 m/s
for:
  e030@2003: {Ts: 0.25 s}
  e030@2018: {vs30: 180 m/s, soil: S2}
expect:
  e030@2003: {soil: S1, S: 1.00, Tp: 0.40 s}
  e030@2016: {soil: S2, S: 1.20, Tp: 0.60 s, TL: 2.00 s, soil_ok: pass, "V[x]": undetermined}
  e030@2018: {soil_by_tests: S3, S: 1.20, soil_ok: fail}
  e030@2026: {soil: S2, S: 1.075, Tp: 0.450 s, TL: 2.375 s}
