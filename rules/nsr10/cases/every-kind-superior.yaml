title: Every kind of element, at superior performance
source: Invented; computed from the provisions.
inputs:
  Aa: 0.25
  Av: 0.25
  use_group: IV
  As: 0.5
  Sa: 1.2
  heq: 9 m
  elements:
    - {kind: facade_panel, weight: 10 kN, z: 9 m}
    - {kind: facade_glass, weight: 10 kN, z: 9 m}
    - {kind: facade_drywall, weight: 10 kN, z: 9 m}
    - {kind: facade_masonry, weight: 10 kN, z: 9 m}
    - {kind: facade_masonry_cantilever, weight: 10 kN, z: 9 m}
    - {kind: facade_plain_masonry, weight: 10 kN, z: 9 m}
    - {kind: facade_plain_masonry_cantilever, weight: 10 kN, z: 9 m}
    - {kind: facade_infill, weight: 10 kN, z: 9 m}
    - {kind: partition_light, weight: 10 kN, z: 9 m}
    - {kind: partition_light_tall, weight: 10 kN, z: 9 m}
    - {kind: partition_masonry, weight: 10 kN, z: 9 m}
    - {kind: partition_plain_masonry, weight: 10 kN, z: 9 m}
    - {kind: partition_cantilever, weight: 10 kN, z: 9 m}
    - {kind: parapet, weight: 10 kN, z: 9 m}
    - {kind: chimney, weight: 10 kN, z: 9 m}
    - {kind: veneer, weight: 10 kN, z: 9 m}
    - {kind: penthouse, weight: 10 kN, z: 9 m}
    - {kind: ceiling, weight: 10 kN, z: 9 m}
    - {kind: shelving, weight: 10 kN, z: 9 m}
    - {kind: shelving_tall, weight: 10 kN, z: 9 m}
    - {kind: storage_rack, weight: 10 kN, z: 9 m}
    - {kind: roof_tiles, weight: 10 kN, z: 9 m}
    - {kind: sign, weight: 10 kN, z: 9 m}
    - {kind: fence, weight: 10 kN, z: 9 m}
    - {kind: egress_stair, weight: 10 kN, z: 9 m}
    - {kind: lab_equipment, weight: 10 kN, z: 9 m}
    - {kind: furniture, weight: 10 kN, z: 9 m}
    - {kind: other_rigid, weight: 10 kN, z: 9 m}
    - {kind: other_flexible, weight: 10 kN, z: 9 m}
    - {kind: air_handler, weight: 10 kN, z: 9 m}
    - {kind: boiler, weight: 10 kN, z: 9 m}
    - {kind: pump, weight: 10 kN, z: 9 m}
    - {kind: pressure_vessel, weight: 10 kN, z: 9 m}
    - {kind: roof_tank, weight: 10 kN, z: 9 m}
    - {kind: emergency_generator, weight: 10 kN, z: 9 m}
    - {kind: transformer, weight: 10 kN, z: 9 m}
    - {kind: switchgear, weight: 10 kN, z: 9 m}
    - {kind: communications, weight: 10 kN, z: 9 m}
    - {kind: elevator, weight: 10 kN, z: 9 m}
    - {kind: industrial_machinery, weight: 10 kN, z: 9 m}
    - {kind: isolated_equipment, weight: 10 kN, z: 9 m}
    - {kind: light_fixture, weight: 10 kN, z: 9 m}
    - {kind: pendant_light, weight: 10 kN, z: 9 m}
    - {kind: fire_piping, weight: 10 kN, z: 9 m}
    - {kind: gas_piping, weight: 10 kN, z: 9 m}
    - {kind: plumbing, weight: 10 kN, z: 9 m}
    - {kind: duct, weight: 10 kN, z: 9 m}
    - {kind: cable_tray, weight: 10 kN, z: 9 m}
expect:
  nsr10@2010:
    required_anchorage[1]: ductile         # facade_panel
    ap[1]: 1.0
    F_anchor[1]: 6.000 kN
    required_anchorage[2]: ductile         # facade_glass
    ap[2]: 1.0
    F_anchor[2]: 6.000 kN
    required_anchorage[3]: non_ductile     # facade_drywall
    ap[3]: 1.0
    F_anchor[3]: 24.000 kN
    required_anchorage[4]: ductile         # facade_masonry
    ap[4]: 1.0
    F_anchor[4]: 6.000 kN
    required_anchorage[5]: ductile         # facade_masonry_cantilever
    ap[5]: 2.5
    F_anchor[5]: 15.000 kN
    required_anchorage[6]: not_permitted   # facade_plain_masonry
    ap[6]: 1.0
    F_anchor[6]: na
    required_anchorage[7]: not_permitted   # facade_plain_masonry_cantilever
    ap[7]: 2.5
    F_anchor[7]: na
    required_anchorage[8]: not_permitted   # facade_infill
    ap[8]: 1.0
    F_anchor[8]: na
    required_anchorage[9]: non_ductile     # partition_light
    ap[9]: 1.0
    F_anchor[9]: 8.000 kN
    required_anchorage[10]: non_ductile    # partition_light_tall
    ap[10]: 1.0
    F_anchor[10]: 8.000 kN
    required_anchorage[11]: non_ductile    # partition_masonry
    ap[11]: 1.0
    F_anchor[11]: 8.000 kN
    required_anchorage[12]: non_ductile    # partition_plain_masonry
    ap[12]: 1.0
    F_anchor[12]: 8.000 kN
    required_anchorage[13]: non_ductile    # partition_cantilever
    ap[13]: 2.5
    F_anchor[13]: 20.000 kN
    required_anchorage[14]: ductile        # parapet
    ap[14]: 2.5
    F_anchor[14]: 5.000 kN
    required_anchorage[15]: ductile        # chimney
    ap[15]: 2.5
    F_anchor[15]: 5.000 kN
    required_anchorage[16]: ductile        # veneer
    ap[16]: 1.0
    F_anchor[16]: 2.000 kN
    required_anchorage[17]: ductile        # penthouse
    ap[17]: 1.5
    F_anchor[17]: 3.000 kN
    required_anchorage[18]: non_ductile    # ceiling
    ap[18]: 1.0
    F_anchor[18]: 8.000 kN
    required_anchorage[19]: refer          # shelving
    ap[19]: refer
    F_anchor[19]: refer
    required_anchorage[20]: ductile        # shelving_tall
    ap[20]: 2.5
    F_anchor[20]: 5.000 kN
    required_anchorage[21]: special        # storage_rack
    ap[21]: 2.5
    F_anchor[21]: 5.000 kN
    required_anchorage[22]: non_ductile    # roof_tiles
    ap[22]: 1.0
    F_anchor[22]: 8.000 kN
    required_anchorage[23]: refer          # sign
    ap[23]: refer
    F_anchor[23]: refer
    required_anchorage[24]: refer          # fence
    ap[24]: refer
    F_anchor[24]: refer
    required_anchorage[25]: refer          # egress_stair
    ap[25]: refer
    F_anchor[25]: refer
    required_anchorage[26]: refer          # lab_equipment
    ap[26]: refer
    F_anchor[26]: refer
    required_anchorage[27]: refer          # furniture
    ap[27]: refer
    F_anchor[27]: refer
    required_anchorage[28]: refer          # other_rigid
    ap[28]: refer
    F_anchor[28]: refer
    required_anchorage[29]: refer          # other_flexible
    ap[29]: refer
    F_anchor[29]: refer
    required_anchorage[30]: ductile        # air_handler
    ap[30]: 1.0
    F_anchor[30]: 2.000 kN
    required_anchorage[31]: ductile        # boiler
    ap[31]: 1.0
    F_anchor[31]: 2.000 kN
    required_anchorage[32]: ductile        # pump
    ap[32]: 1.0
    F_anchor[32]: 2.000 kN
    required_anchorage[33]: ductile        # pressure_vessel
    ap[33]: 1.0
    F_anchor[33]: 2.000 kN
    required_anchorage[34]: ductile        # roof_tank
    ap[34]: 1.0
    F_anchor[34]: 2.000 kN
    required_anchorage[35]: non_ductile    # emergency_generator
    ap[35]: 1.0
    F_anchor[35]: 8.000 kN
    required_anchorage[36]: ductile        # transformer
    ap[36]: 1.0
    F_anchor[36]: 2.000 kN
    required_anchorage[37]: non_ductile    # switchgear
    ap[37]: refer
    F_anchor[37]: refer
    required_anchorage[38]: ductile        # communications
    ap[38]: 1.0
    F_anchor[38]: 2.000 kN
    required_anchorage[39]: ductile        # elevator
    ap[39]: 1.0
    F_anchor[39]: 2.000 kN
    required_anchorage[40]: ductile        # industrial_machinery
    ap[40]: 1.0
    F_anchor[40]: 2.000 kN
    required_anchorage[41]: ductile        # isolated_equipment
    ap[41]: refer
    F_anchor[41]: refer
    required_anchorage[42]: non_ductile    # light_fixture
    ap[42]: 1.0
    F_anchor[42]: 8.000 kN
    required_anchorage[43]: non_ductile    # pendant_light
    ap[43]: 1.5
    F_anchor[43]: 12.000 kN
    required_anchorage[44]: ductile        # fire_piping
    ap[44]: 2.5
    F_anchor[44]: 5.000 kN
    required_anchorage[45]: ductile        # gas_piping
    ap[45]: 2.5
    F_anchor[45]: 5.000 kN
    required_anchorage[46]: non_ductile    # plumbing
    ap[46]: 2.5
    F_anchor[46]: 20.000 kN
    required_anchorage[47]: ductile        # duct
    ap[47]: 1.0
    F_anchor[47]: 2.000 kN
    required_anchorage[48]: ductile        # cable_tray
    ap[48]: 1.0
    F_anchor[48]: 2.000 kN
  nsr10@2011:
    required_anchorage[1]: ductile         # facade_panel
    ap[1]: 1.0
    F_anchor[1]: 12.000 kN
    Fpv[1]: na
    required_anchorage[2]: ductile         # facade_glass
    ap[2]: 1.0
    F_anchor[2]: 12.000 kN
    Fpv[2]: na
    required_anchorage[3]: non_ductile     # facade_drywall
    ap[3]: 1.0
    F_anchor[3]: 24.000 kN
    Fpv[3]: na
    required_anchorage[4]: ductile         # facade_masonry
    ap[4]: 1.0
    F_anchor[4]: 12.000 kN
    Fpv[4]: na
    required_anchorage[5]: ductile         # facade_masonry_cantilever
    ap[5]: 2.5
    F_anchor[5]: 30.000 kN
    Fpv[5]: na
    required_anchorage[6]: not_permitted   # facade_plain_masonry
    ap[6]: 1.0
    F_anchor[6]: na
    Fpv[6]: na
    required_anchorage[7]: not_permitted   # facade_plain_masonry_cantilever
    ap[7]: 2.5
    F_anchor[7]: na
    Fpv[7]: na
    required_anchorage[8]: not_permitted   # facade_infill
    ap[8]: 1.0
    F_anchor[8]: na
    Fpv[8]: na
    required_anchorage[9]: non_ductile     # partition_light
    ap[9]: 1.0
    F_anchor[9]: 8.000 kN
    Fpv[9]: na
    required_anchorage[10]: non_ductile    # partition_light_tall
    ap[10]: 1.0
    F_anchor[10]: 8.000 kN
    Fpv[10]: na
    required_anchorage[11]: non_ductile    # partition_masonry
    ap[11]: 1.0
    F_anchor[11]: 8.000 kN
    Fpv[11]: na
    required_anchorage[12]: non_ductile    # partition_plain_masonry
    ap[12]: 1.0
    F_anchor[12]: 8.000 kN
    Fpv[12]: na
    required_anchorage[13]: non_ductile    # partition_cantilever
    ap[13]: 2.5
    F_anchor[13]: 20.000 kN
    Fpv[13]: na
    required_anchorage[14]: ductile        # parapet
    ap[14]: 2.5
    F_anchor[14]: 10.000 kN
    Fpv[14]: na
    required_anchorage[15]: ductile        # chimney
    ap[15]: 2.5
    F_anchor[15]: 10.000 kN
    Fpv[15]: na
    required_anchorage[16]: ductile        # veneer
    ap[16]: 1.0
    F_anchor[16]: 4.000 kN
    Fpv[16]: na
    required_anchorage[17]: ductile        # penthouse
    ap[17]: 1.5
    F_anchor[17]: 6.000 kN
    Fpv[17]: na
    required_anchorage[18]: non_ductile    # ceiling
    ap[18]: 1.0
    F_anchor[18]: 8.000 kN
    Fpv[18]: na
    required_anchorage[19]: refer          # shelving
    ap[19]: refer
    F_anchor[19]: refer
    Fpv[19]: na
    required_anchorage[20]: ductile        # shelving_tall
    ap[20]: 2.5
    F_anchor[20]: 10.000 kN
    Fpv[20]: na
    required_anchorage[21]: special        # storage_rack
    ap[21]: 2.5
    F_anchor[21]: 5.000 kN
    Fpv[21]: na
    required_anchorage[22]: non_ductile    # roof_tiles
    ap[22]: 1.0
    F_anchor[22]: 8.000 kN
    Fpv[22]: na
    required_anchorage[23]: refer          # sign
    ap[23]: refer
    F_anchor[23]: refer
    Fpv[23]: na
    required_anchorage[24]: refer          # fence
    ap[24]: refer
    F_anchor[24]: refer
    Fpv[24]: na
    required_anchorage[25]: refer          # egress_stair
    ap[25]: refer
    F_anchor[25]: refer
    Fpv[25]: na
    required_anchorage[26]: refer          # lab_equipment
    ap[26]: refer
    F_anchor[26]: refer
    Fpv[26]: na
    required_anchorage[27]: refer          # furniture
    ap[27]: refer
    F_anchor[27]: refer
    Fpv[27]: na
    required_anchorage[28]: refer          # other_rigid
    ap[28]: refer
    F_anchor[28]: refer
    Fpv[28]: na
    required_anchorage[29]: refer          # other_flexible
    ap[29]: refer
    F_anchor[29]: refer
    Fpv[29]: na
    required_anchorage[30]: ductile        # air_handler
    ap[30]: 1.0
    F_anchor[30]: 4.000 kN
    Fpv[30]: 3.333 kN
    required_anchorage[31]: ductile        # boiler
    ap[31]: 1.0
    F_anchor[31]: 4.000 kN
    Fpv[31]: 3.333 kN
    required_anchorage[32]: ductile        # pump
    ap[32]: 1.0
    F_anchor[32]: 4.000 kN
    Fpv[32]: 3.333 kN
    required_anchorage[33]: ductile        # pressure_vessel
    ap[33]: 1.0
    F_anchor[33]: 4.000 kN
    Fpv[33]: 3.333 kN
    required_anchorage[34]: ductile        # roof_tank
    ap[34]: 1.0
    F_anchor[34]: 4.000 kN
    Fpv[34]: 3.333 kN
    required_anchorage[35]: non_ductile    # emergency_generator
    ap[35]: 1.0
    F_anchor[35]: 8.000 kN
    Fpv[35]: 3.333 kN
    required_anchorage[36]: ductile        # transformer
    ap[36]: 1.0
    F_anchor[36]: 4.000 kN
    Fpv[36]: 3.333 kN
    required_anchorage[37]: non_ductile    # switchgear
    ap[37]: refer
    F_anchor[37]: refer
    Fpv[37]: 3.333 kN
    required_anchorage[38]: ductile        # communications
    ap[38]: 1.0
    F_anchor[38]: 4.000 kN
    Fpv[38]: 3.333 kN
    required_anchorage[39]: ductile        # elevator
    ap[39]: 1.0
    F_anchor[39]: 4.000 kN
    Fpv[39]: 3.333 kN
    required_anchorage[40]: ductile        # industrial_machinery
    ap[40]: 1.0
    F_anchor[40]: 4.000 kN
    Fpv[40]: 3.333 kN
    required_anchorage[41]: ductile        # isolated_equipment
    ap[41]: refer
    F_anchor[41]: refer
    Fpv[41]: 3.333 kN
    required_anchorage[42]: non_ductile    # light_fixture
    ap[42]: 1.0
    F_anchor[42]: 8.000 kN
    Fpv[42]: 3.333 kN
    required_anchorage[43]: non_ductile    # pendant_light
    ap[43]: 1.5
    F_anchor[43]: 12.000 kN
    Fpv[43]: 3.333 kN
    required_anchorage[44]: ductile        # fire_piping
    ap[44]: 2.5
    F_anchor[44]: 10.000 kN
    Fpv[44]: 3.333 kN
    required_anchorage[45]: ductile        # gas_piping
    ap[45]: 2.5
    F_anchor[45]: 10.000 kN
    Fpv[45]: 3.333 kN
    required_anchorage[46]: non_ductile    # plumbing
    ap[46]: 2.5
    F_anchor[46]: 20.000 kN
    Fpv[46]: 3.333 kN
    required_anchorage[47]: ductile        # duct
    ap[47]: 1.0
    F_anchor[47]: 4.000 kN
    Fpv[47]: 3.333 kN
    required_anchorage[48]: ductile        # cable_tray
    ap[48]: 1.0
    F_anchor[48]: 4.000 kN
    Fpv[48]: 3.333 kN
