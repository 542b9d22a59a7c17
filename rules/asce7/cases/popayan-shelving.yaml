title: Popayán hospital, shelving, as the thesis sets it
source: >
  Section 6.2.4 of the thesis on the non-structural elements of Hospital Susana López de Valencia, Popayán.
  Its SDS, which already holds the importance factor, is kept here
  and corrected in the case "Popayán hospital, five elements under three codes".
inputs:
  height: 9 m
  SDS: 1.21875
  risk_category: IV
  Ta: 0.3 s
  R: 8
  Omega0: 3
  elements:
    - {name: Shelving, kind: shelving, weight: 48 kgf, z: 5 m}
expect:
  asce7@2022:
    Ie: 1.5
    importance[1]: 1.5
    Hf[1]: 2.389                      # thesis: 2.4
    Rmu[1]: 1.40
    CAR[1]: 1.0
    Rpo[1]: 1.5
    Fp[1]: 39.97 kgf
    Fp_min[1]: 26.325 kgf
    Fp_max[1]: 140.40 kgf
    governs[1]: formula
    F_anchor[1]: 79.95 kgf            # thesis: 39.97, without overstrength
