title: With no period in one direction, the height factor is linear
source: Invented; computed from the provisions.
inputs:
  height: 20 m
  Ta: {x: 0.5 s}
  elements:
    - {name: Pump, kind: pump, weight: 1 kN, z: 10 m}
expect:
  asce7@2022:
    Ta_min: na
    Hf[1]: 2.250    # 1 + 2.5 x 10 / 20
