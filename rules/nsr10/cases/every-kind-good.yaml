title: Every kind of element, at good performance
source: Invented; computed from the provisions.
inputs:
  Aa: 0.25
  Av: 0.25
  use_group: II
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
  nsr10@2011:
    required_anchorage[1]: non_ductile     # facade_panel
    required_anchorage[2]: non_ductile     # facade_glass
    required_anchorage[3]: non_ductile     # facade_drywall
    required_anchorage[4]: non_ductile     # facade_masonry
    required_anchorage[5]: non_ductile     # facade_masonry_cantilever
    required_anchorage[6]: not_permitted   # facade_plain_masonry
    required_anchorage[7]: not_permitted   # facade_plain_masonry_cantilever
    required_anchorage[8]: not_permitted   # facade_infill
    required_anchorage[9]: non_ductile     # partition_light
    required_anchorage[10]: non_ductile    # partition_light_tall
    required_anchorage[11]: non_ductile    # partition_masonry
    required_anchorage[12]: non_ductile    # partition_plain_masonry
    required_anchorage[13]: non_ductile    # partition_cantilever
    required_anchorage[14]: non_ductile    # parapet
    required_anchorage[15]: non_ductile    # chimney
    required_anchorage[16]: non_ductile    # veneer
    required_anchorage[17]: non_ductile    # penthouse
    required_anchorage[18]: non_ductile    # ceiling
    required_anchorage[19]: refer          # shelving
    required_anchorage[20]: non_ductile    # shelving_tall
    required_anchorage[21]: ductile        # storage_rack
    required_anchorage[22]: non_ductile    # roof_tiles
    required_anchorage[23]: refer          # sign
    required_anchorage[24]: refer          # fence
    required_anchorage[25]: refer          # egress_stair
    required_anchorage[26]: refer          # lab_equipment
    required_anchorage[27]: refer          # furniture
    required_anchorage[28]: refer          # other_rigid
    required_anchorage[29]: refer          # other_flexible
    required_anchorage[30]: non_ductile    # air_handler
    required_anchorage[31]: non_ductile    # boiler
    required_anchorage[32]: non_ductile    # pump
    required_anchorage[33]: non_ductile    # pressure_vessel
    required_anchorage[34]: non_ductile    # roof_tank
    required_anchorage[35]: non_ductile    # emergency_generator
    required_anchorage[36]: non_ductile    # transformer
    required_anchorage[37]: non_ductile    # switchgear
    required_anchorage[38]: non_ductile    # communications
    required_anchorage[39]: non_ductile    # elevator
    required_anchorage[40]: non_ductile    # industrial_machinery
    required_anchorage[41]: non_ductile    # isolated_equipment
    required_anchorage[42]: non_ductile    # light_fixture
    required_anchorage[43]: non_ductile    # pendant_light
    required_anchorage[44]: non_ductile    # fire_piping
    required_anchorage[45]: non_ductile    # gas_piping
    required_anchorage[46]: not_required   # plumbing
    required_anchorage[47]: non_ductile    # duct
    required_anchorage[48]: non_ductile    # cable_tray
