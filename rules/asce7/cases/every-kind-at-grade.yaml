title: Every kind of element at grade, where the height of the building is not needed
source: Invented; computed from the provisions.
inputs:
  SDS: 1.0
  risk_category: II
  elements:
    - {kind: facade_panel, weight: 10 kN, z: 0 m}
    - {kind: facade_glass, weight: 10 kN, z: 0 m}
    - {kind: facade_drywall, weight: 10 kN, z: 0 m}
    - {kind: facade_masonry, weight: 10 kN, z: 0 m}
    - {kind: facade_masonry_cantilever, weight: 10 kN, z: 0 m}
    - {kind: facade_plain_masonry, weight: 10 kN, z: 0 m}
    - {kind: facade_plain_masonry_cantilever, weight: 10 kN, z: 0 m}
    - {kind: facade_infill, weight: 10 kN, z: 0 m}
    - {kind: partition_light, weight: 10 kN, z: 0 m}
    - {kind: partition_light_tall, weight: 10 kN, z: 0 m}
    - {kind: partition_masonry, weight: 10 kN, z: 0 m}
    - {kind: partition_plain_masonry, weight: 10 kN, z: 0 m}
    - {kind: partition_cantilever, weight: 10 kN, z: 0 m}
    - {kind: parapet, weight: 10 kN, z: 0 m}
    - {kind: chimney, weight: 10 kN, z: 0 m}
    - {kind: veneer, weight: 10 kN, z: 0 m}
    - {kind: penthouse, weight: 10 kN, z: 0 m}
    - {kind: ceiling, weight: 10 kN, z: 0 m}
    - {kind: shelving, weight: 10 kN, z: 0 m}
    - {kind: shelving_tall, weight: 10 kN, z: 0 m}
    - {kind: storage_rack, weight: 10 kN, z: 0 m}
    - {kind: roof_tiles, weight: 10 kN, z: 0 m}
    - {kind: sign, weight: 10 kN, z: 0 m}
    - {kind: fence, weight: 10 kN, z: 0 m}
    - {kind: egress_stair, weight: 10 kN, z: 0 m}
    - {kind: lab_equipment, weight: 10 kN, z: 0 m}
    - {kind: furniture, weight: 10 kN, z: 0 m}
    - {kind: other_rigid, weight: 10 kN, z: 0 m}
    - {kind: other_flexible, weight: 10 kN, z: 0 m}
    - {kind: air_handler, weight: 10 kN, z: 0 m}
    - {kind: boiler, weight: 10 kN, z: 0 m}
    - {kind: pump, weight: 10 kN, z: 0 m}
    - {kind: pressure_vessel, weight: 10 kN, z: 0 m}
    - {kind: roof_tank, weight: 10 kN, z: 0 m}
    - {kind: emergency_generator, weight: 10 kN, z: 0 m}
    - {kind: transformer, weight: 10 kN, z: 0 m}
    - {kind: switchgear, weight: 10 kN, z: 0 m}
    - {kind: communications, weight: 10 kN, z: 0 m}
    - {kind: elevator, weight: 10 kN, z: 0 m}
    - {kind: industrial_machinery, weight: 10 kN, z: 0 m}
    - {kind: isolated_equipment, weight: 10 kN, z: 0 m}
    - {kind: light_fixture, weight: 10 kN, z: 0 m}
    - {kind: pendant_light, weight: 10 kN, z: 0 m}
    - {kind: fire_piping, weight: 10 kN, z: 0 m}
    - {kind: gas_piping, weight: 10 kN, z: 0 m}
    - {kind: plumbing, weight: 10 kN, z: 0 m}
    - {kind: duct, weight: 10 kN, z: 0 m}
    - {kind: cable_tray, weight: 10 kN, z: 0 m}
expect:
  asce7@2022:
    CAR[1]: 1.00                           # facade_panel
    F_anchor[1]: 5.867 kN
    CAR[2]: 1.00                           # facade_glass
    F_anchor[2]: 5.867 kN
    CAR[3]: 1.00                           # facade_drywall
    F_anchor[3]: 5.867 kN
    CAR[4]: 1.00                           # facade_masonry
    F_anchor[4]: 5.867 kN
    CAR[5]: 1.80                           # facade_masonry_cantilever
    F_anchor[5]: 8.400 kN
    CAR[6]: 1.00                           # facade_plain_masonry
    F_anchor[6]: 5.867 kN
    CAR[7]: 1.80                           # facade_plain_masonry_cantilever
    F_anchor[7]: 8.400 kN
    CAR[8]: 1.00                           # facade_infill
    F_anchor[8]: 5.867 kN
    CAR[9]: 1.00                           # partition_light
    F_anchor[9]: 6.000 kN
    CAR[10]: 1.40                          # partition_light_tall
    F_anchor[10]: 7.467 kN
    CAR[11]: 1.00                          # partition_masonry
    F_anchor[11]: 6.000 kN
    CAR[12]: 2.20                          # partition_plain_masonry
    F_anchor[12]: 8.800 kN
    CAR[13]: 1.80                          # partition_cantilever
    F_anchor[13]: 8.400 kN
    CAR[14]: 1.80                          # parapet
    F_anchor[14]: 8.400 kN
    CAR[15]: 1.80                          # chimney
    F_anchor[15]: 8.400 kN
    CAR[16]: 1.00                          # veneer
    F_anchor[16]: 6.000 kN
    CAR[17]: na                            # penthouse
    F_anchor[17]: na
    CAR[18]: 1.00                          # ceiling
    F_anchor[18]: 6.000 kN
    CAR[19]: 1.00                          # shelving
    F_anchor[19]: 6.000 kN
    CAR[20]: 1.00                          # shelving_tall
    F_anchor[20]: 6.000 kN
    CAR[21]: refer                         # storage_rack
    F_anchor[21]: refer
    CAR[22]: refer                         # roof_tiles
    F_anchor[22]: refer
    CAR[23]: 1.80                          # sign
    F_anchor[23]: 8.400 kN
    CAR[24]: refer                         # fence
    F_anchor[24]: refer
    CAR[25]: 1.00                          # egress_stair
    F_anchor[25]: 12.600 kN
    CAR[26]: 1.00                          # lab_equipment
    F_anchor[26]: 6.000 kN
    CAR[27]: na                            # furniture
    F_anchor[27]: na
    CAR[28]: 1.00                          # other_rigid
    F_anchor[28]: 6.000 kN
    CAR[29]: 1.80                          # other_flexible
    F_anchor[29]: 8.400 kN
    CAR[30]: 1.40                          # air_handler
    F_anchor[30]: 6.000 kN
    CAR[31]: 1.00                          # boiler
    F_anchor[31]: 6.000 kN
    CAR[32]: 1.00                          # pump
    F_anchor[32]: 6.000 kN
    CAR[33]: 1.00                          # pressure_vessel
    F_anchor[33]: 6.000 kN
    CAR[34]: 1.00                          # roof_tank
    F_anchor[34]: 6.000 kN
    CAR[35]: 1.00                          # emergency_generator
    F_anchor[35]: 6.000 kN
    CAR[36]: 1.00                          # transformer
    F_anchor[36]: 6.000 kN
    CAR[37]: 1.40                          # switchgear
    F_anchor[37]: 6.000 kN
    CAR[38]: 1.00                          # communications
    F_anchor[38]: 6.000 kN
    CAR[39]: 1.00                          # elevator
    F_anchor[39]: 6.000 kN
    CAR[40]: 1.00                          # industrial_machinery
    F_anchor[40]: 6.000 kN
    CAR[41]: 1.80                          # isolated_equipment
    F_anchor[41]: 9.692 kN
    CAR[42]: 1.00                          # light_fixture
    F_anchor[42]: 6.000 kN
    CAR[43]: 1.00                          # pendant_light
    F_anchor[43]: 6.000 kN
    CAR[44]: 1.80                          # fire_piping
    F_anchor[44]: 9.450 kN
    CAR[45]: 1.00                          # gas_piping
    F_anchor[45]: 6.000 kN
    CAR[46]: 1.00                          # plumbing
    F_anchor[46]: 6.000 kN
    CAR[47]: 1.00                          # duct
    F_anchor[47]: 6.000 kN
    CAR[48]: 1.00                          # cable_tray
    F_anchor[48]: 6.000 kN
