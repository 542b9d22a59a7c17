title: Exceptional ground in zone 2
source: >-
  An invented site.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 2
  soil: S4
  category: C
  system: {x: earth, y: masonry}
  irregularities: []
  height: 3 m
  weight: 30 tonf
for:
  e030@2026: {soil: S5}
expect:
  e030@2003:
    S: refer
    Tp: refer
  e030@2016:
    S: refer
    Tp: refer
    TL: refer
  e030@2018:
    S: refer
    Tp: refer
    TL: refer
  e030@2026:
    S: refer
    Tp: refer
    TL: refer
