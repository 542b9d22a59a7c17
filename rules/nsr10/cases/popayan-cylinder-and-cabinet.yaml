title: Popayán hospital, oxygen cylinder and wall cabinet, as the thesis sets them
source: >
  Sections 6.2.1 to 6.2.3 of the thesis on the non-structural elements of Hospital Susana López de Valencia, Popayán.
  It takes the building as 3 m high, and puts NSR-10's floor acceleration into the E.030 formula with C1 = 3.
  Those premises are kept here, and corrected in the case "Popayán hospital, five elements under three codes".
inputs:
  height: 3 m
  elements:
    - {name: Oxygen cylinder, kind: pressure_vessel, weight: 58 kgf, z: 1 m}
    - {name: Wall cabinet, kind: other_rigid, weight: 72 kgf, z: 2 m}
for:
  nsr10: {city: popayan, site_class: D, use_group: IV, structure_type: concrete_frame}
  e030:
    zone: 4
    soil: S2
    category: A2                      # the thesis takes U = 1.5, with no isolation
    "elements[1].floor_acceleration": 0.8125
    "elements[1].C1": 3
    "elements[2].floor_acceleration": 1.1375
    "elements[2].C1": 3
expect:
  nsr10@2011:
    Aa: 0.25
    Av: 0.20
    hazard: high
    Fa: 1.30
    Fv: 2.00
    I: 1.50
    Sa[x]: 1.21875
    As: 0.4875
    heq: 2.25 m
    floor_acceleration[1]: 0.8125
    floor_acceleration[2]: 1.1375
    Fp[2]: refer                      # NSR-10 has no row for it
  e030@2018:
    Fp[1]: 141.375 kgf
    Fp_min[1]: 20.55 kgf
    governs[1]: formula
    Fp[2]: 245.7 kgf
    Fp_min[2]: 25.515 kgf
    F_anchor[2]: 2.41 kN
