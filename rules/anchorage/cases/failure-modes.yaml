title: Each way in which an anchor in concrete fails
source: Invented; computed from the provisions.
inputs:
  fixings:
    - {name: Brittle steel fails first, tension: 5 kN, count: 1, diameter: 10 mm, anchor_type: cast_in, hef: 150 mm, fc: 80 MPa, futa: 1000 MPa, head_area: 300 mm^2}
    - {name: Strong concrete, tension: 20 kN, count: 2, diameter: 16 mm, anchor_type: category_1, hef: 100 mm, fc: 60 MPa, futa: 500 MPa, spacing: 300 mm, Np: 80 kN, ductile_steel: true}
    - {name: Category 2 near an edge, tension: 5 kN, count: 1, diameter: 12 mm, anchor_type: category_2, hef: 80 mm, fc: 28 MPa, futa: 500 MPa, spacing: 100 mm, concrete_edge: 60 mm, Np: 25 kN}
    - {name: Category 3 pulls out, tension: 1 kN, count: 1, diameter: 12 mm, anchor_type: category_3, hef: 80 mm, fc: 28 MPa, futa: 500 MPa, concrete_edge: 500 mm, Np: 8 kN}
    - {name: Ductile steel ties with pull-out, tension: 21 kN, count: 1, diameter: 12 mm, anchor_type: cast_in, hef: 200 mm, fc: 25 MPa, futa: 400 MPa, stress_area: 70 mm^2, Np: 40 kN, ductile_steel: true}
    - {name: Untested, tension: 5 kN, count: 1, diameter: 12 mm, anchor_type: category_1, hef: 80 mm, fc: 60 MPa, futa: 500 MPa, head_area: 40 mm^2}
    - {name: A group, tension: 5 kN, count: 4, diameter: 12 mm, anchor_type: cast_in, hef: 80 mm, fc: 28 MPa, futa: 500 MPa, spacing: 239 mm, head_area: 200 mm^2}
expect:
  anchorage@nsr10:
    steel_strength[1]: 32.928 kN
    Nb[1]: 153.704 kN
    breakout_strength[1]: 80.695 kN
    pullout_strength[1]: 88.200 kN
    anchor_strength[1]: 13.171 kN
    anchor_ok[1]: pass
    steel_strength[2]: 56.549 kN
    Nb[2]: 51.913 kN
    breakout_strength[2]: 25.308 kN
    pullout_strength[2]: 39.000 kN
    anchor_strength[2]: 10.123 kN
    anchor_ok[2]: pass
    steel_strength[3]: 27.567 kN
    Nb[3]: 26.504 kN
    breakout_strength[3]: 6.970 kN
    pullout_strength[3]: 10.3125 kN
    anchor_strength[3]: 2.788 kN
    anchor_ok[3]: fail
    steel_strength[4]: 27.567 kN
    Nb[4]: 26.504 kN
    breakout_strength[4]: 8.945 kN
    pullout_strength[4]: 2.700 kN
    anchor_strength[4]: 1.080 kN
    anchor_ok[4]: pass
    steel_strength[5]: 21.000 kN
    Nb[5]: 141.421 kN
    breakout_strength[5]: 74.246 kN
    pullout_strength[5]: 21.000 kN
    anchor_strength[5]: 21.000 kN
    anchor_ok[5]: pass
    steel_strength[6]: 27.567 kN
    Nb[6]: 37.146 kN
    breakout_strength[6]: 18.109 kN
    pullout_strength[6]: refer
    anchor_strength[6]: refer
    anchor_ok[6]: refer
    steel_strength[7]: 27.567 kN
    Nb[7]: 37.863 kN
    breakout_strength[7]: refer
    pullout_strength[7]: 23.520 kN
    anchor_strength[7]: refer
    anchor_ok[7]: refer
  anchorage@popayan:
    steel_strength[1]: 50.658 kN
    Nb[1]: 153.704 kN
    breakout_strength[1]: 115.278 kN
    pullout_strength[1]: 126.000 kN
    anchor_strength[1]: 50.658 kN
    anchor_ok[1]: pass
    steel_strength[2]: 75.398 kN
    Nb[2]: 51.913 kN
    breakout_strength[2]: 38.935 kN
    pullout_strength[2]: 60.000 kN
    anchor_strength[2]: 38.935 kN
    anchor_ok[2]: pass
    steel_strength[3]: 42.412 kN
    Nb[3]: 26.504 kN
    breakout_strength[3]: 12.672 kN
    pullout_strength[3]: 18.750 kN
    anchor_strength[3]: 12.672 kN
    anchor_ok[3]: pass
    steel_strength[4]: 42.412 kN
    Nb[4]: 26.504 kN
    breakout_strength[4]: 19.878 kN
    pullout_strength[4]: 6.000 kN
    anchor_strength[4]: 6.000 kN
    anchor_ok[4]: pass
    steel_strength[5]: 21.000 kN
    Nb[5]: 141.421 kN
    breakout_strength[5]: 106.066 kN
    pullout_strength[5]: 30.000 kN
    anchor_strength[5]: 21.000 kN
    anchor_ok[5]: pass
    steel_strength[6]: 42.412 kN
    Nb[6]: 37.146 kN
    breakout_strength[6]: 27.860 kN
    pullout_strength[6]: 13.200 kN
    anchor_strength[6]: 13.200 kN
    anchor_ok[6]: pass
    steel_strength[7]: 42.412 kN
    Nb[7]: 37.863 kN
    breakout_strength[7]: refer
    pullout_strength[7]: 33.600 kN
    anchor_strength[7]: refer
    anchor_ok[7]: refer
