title: Period from the type of structure, with moment frames
source: Invented; computed from the provisions.
inputs:
  SDS: 1.0
  risk_category: I
  height: 40 m
  structure_type: {x: concrete_frame, y: steel_frame}
  R: {x: 8, y: 8}
  Omega0: {x: 3, y: 3}
  elements:
    - {kind: pump, weight: 10 kN, z: 36 m}
expect:
  asce7@2022:
    Ta[x]: 1.2893 s
    Ta[y]: 1.3855 s
    Hf[1]: 2.0132
    Rmu[1]: 1.7127
    Fp[1]: 3.134 kN
