title: Items that are not anchored, one of them on the point of tipping
source: Invented; computed from the provisions.
inputs:
  loose_items:
    - {name: On the limit, weight: 1 kN, force: 0.45 kN, cg_height: 0.5 m, base_width: 0.5 m, friction: 0.45}
    - {name: Past it, weight: 1 kN, force: 0.48 kN, cg_height: 0.5 m, base_width: 0.5 m}
    - {name: Not measured, weight: 1 kN, force: 0.5 kN, friction: 0.4}
for:
  anchorage@popayan:
    panels:
      - {force: 3 kN, count: 4, breaking_load: 650 N}
expect:
  anchorage@nsr10:
    M_overturning[1]: 0.2250 kN*m
    M_resisting[1]: 0.2250 kN*m
    tipping_ok[1]: pass
    friction_force[1]: na
    sliding_ok[1]: refer
    tipping_ok[2]: fail
    tipping_ok[3]: undetermined
  anchorage@popayan:
    M_resisting[1]: 0.2500 kN*m
    sliding_ok[1]: pass
    tipping_ok[2]: pass
    sliding_ok[2]: undetermined
    sliding_ok[3]: fail
    panel_force[1]: 0.750 kN
    panel_ok[1]: fail
