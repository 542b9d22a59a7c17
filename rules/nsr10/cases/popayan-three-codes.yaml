title: Popayán hospital, five elements under three codes
source: >
  The elements of section 6.2 of the thesis on the non-structural elements of Hospital Susana López de Valencia, Popayán,
  in the building that it describes (three storeys, 9 m). The storeys are assumed to weigh the same. SDS is NSR-10's plateau without I.
  Where a code has no row, the thesis's figures are given. The expected values are computed from the provisions.
inputs:
  storeys:
    - {height: 3 m, weight: 300 tonf}
    - {height: 3 m, weight: 300 tonf}
    - {height: 3 m, weight: 300 tonf}
  elements:
    - {name: Oxygen cylinder, kind: pressure_vessel, weight: 58 kgf, z: 1 m}
    - {name: Wall cabinet, kind: other_rigid, weight: 72 kgf, z: 2 m}
    - {name: Shelving, kind: shelving, weight: 48 kgf, z: 5 m}
    - {name: Table, kind: furniture, weight: 142 kgf, z: 1.2 m}
    - {name: Partition, kind: partition_light, weight: 138.24 kgf, z: 2.4 m}
for:
  nsr10:
    city: popayan
    site_class: D
    use_group: IV
    structure_type: concrete_frame
    "elements[2].ap": 2.5
    "elements[2].anchorage": non_ductile
    "elements[3].ap": 2.5
    "elements[3].anchorage": non_ductile
    "elements[4].ap": 2.5
    "elements[4].anchorage": non_ductile
  asce7: {SDS: 0.8125, risk_category: IV}
  asce7@2022: {Ta: 0.3 s, R: 8, Omega0: 3}
  e030: {zone: 4, soil: S2, category: A2, system: concrete_frames, irregularities: []}
  e030@2003: {zone: 3}
  e030@2016: {"elements[2].C1": 3, "elements[3].C1": 3, "elements[4].C1": 3}
  e030@2018: {"elements[2].C1": 3, "elements[3].C1": 3, "elements[4].C1": 3}
  e030@2026: {"elements[2].C1": 3, "elements[3].C1": 3, "elements[4].C1": 3}
expect:
  nsr10@2010:
    Rp[1]: 6
    Fp_ratio[1]: 0.1875
    governs[1]: minimum
  nsr10@2011:
    Ta[x]: 0.340 s
    Tc: 0.591 s
    Vs[x]: 1096.875 tonf
    Fs[3,y]: 548.44 tonf
    Rp[1]: 3
    Fp_ratio[1]: 0.1986
    governs[1]: formula
    Fpv[1]: 19.33 kgf
    Fp_ratio[2]: 1.1736
    Fp_ratio[3]: 1.7153
    Fp_ratio[4]: 1.0292
    floor_acceleration[5]: 0.7475     # thesis: 1.3
    Fp[5]: 0.676 kN                   # thesis: 2.94
  asce7@2010:
    Fp_ratio[3]: 0.4117
    F_anchor[3]: 49.40 kgf
  asce7@2016:
    Fp_ratio[1]: 0.3656
    governs[1]: minimum
    Fp_ratio[3]: 0.4117
    F_anchor[3]: 39.52 kgf
  asce7@2022:
    Fp_ratio[1]: 0.3656
    Fp[3]: 26.65 kgf                  # thesis: 39.97
    Fpv[3]: 7.80 kgf
    design_required[4]: false
    Fp[4]: na
    Fp_ratio[5]: 0.3873
  e030@2003:
    Fp[1]: refer
    Fp_ratio[3]: 0.780
    Fp_ratio[5]: 0.540
    Fpv[5]: na
  e030@2016:
    Fp_ratio[3]: 0.5537
  e030@2018:
    C1[1]: 1.5
    Fp[1]: 20.55 kgf                  # thesis: 141
    governs[1]: minimum
    Fp[2]: 25.515 kgf                 # thesis: 245.7
    floor_acceleration[3]: 0.18457
    Fp_ratio[3]: 0.5537
    Fpv[3]: 17.72 kgf
    Fp_ratio[5]: 0.3544
  e030@2026:
    Fp_ratio[1]: 0.37125              # S is 1.10 without a measured vs30
    Fp_ratio[3]: 0.5801
