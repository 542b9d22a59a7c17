title: What the norm sends elsewhere
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 4
  soil: S4
  category: C
  system: {x: earth, y: inverted_pendulum}
  irregularities: []
  period: 0.5 s
  weight: 80 tonf
for:
  e030@2003: {zone: 1, soil: S1, category: D}
expect:
  e030@2003: {U: refer, "system_allowed[x]": na, irregularity_allowed: na, vertical_ratio: na}
  e030@2018: {Z: 0.45, S: refer, Tp: refer, "R0[y]": refer, "V[y]": refer, "system_allowed[x]": fail}
  e030@2026: {S: refer, Tp: 1.20 s, "C[y]": 2.50, "R0[x]": refer, "R0[y]": 2.50, "V[y]": refer, "system_allowed[x]": fail, "system_allowed[y]": pass}
