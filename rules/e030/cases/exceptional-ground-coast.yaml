title: Exceptional ground on the coast
source: >-
  An invented site.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 4
  soil: S4
  category: C
  system: {x: earth, y: masonry}
  irregularities: []
  height: 3 m
  weight: 30 tonf
for:
  e030@2003: {zone: 3}
  e030@2026: {soil: S5}
expect:
  e030@2003:
    S: refer
    Tp: refer
    system_allowed[x]: fail
    V[y]: refer
    joint_min: 3.00 cm
  e030@2016:
    S: refer
    Tp: refer
    TL: refer
    system_allowed[x]: fail
    V[y]: refer
    joint_min: 3.00 cm
  e030@2018:
    S: refer
    Tp: refer
    TL: refer
    system_allowed[x]: fail
    V[y]: refer
    joint_min: 3.00 cm
  e030@2026:
    S: refer
    Tp: refer
    TL: refer
    system_allowed[x]: fail
    V[y]: refer
    joint_min: refer
