title: Period from the type of structure, with braces one way and brittle walls the other
source: Invented; computed from the provisions.
inputs:
  SDS: 1.0
  risk_category: I
  height: 10 m
  structure_type: {x: eccentric_braced, y: other}
  R: {x: 8, y: 2}
  Omega0: {x: 2, y: 2.5}
  elements:
    - {kind: pump, weight: 10 kN, z: 9 m}
expect:
  asce7@2022:
    Ta[x]: 0.4113 s
    Ta[y]: 0.2742 s
    Hf[1]: 3.2500
    Rmu[1]: 1.3000
    Fp[1]: 6.667 kN
