title: Every kind of element, at three quarters of the height
source: Invented; computed from the provisions.
inputs:
  SDS: 1.0
  risk_category: II
  height: 20 m
  elements:
    - {kind: facade_panel, weight: 10 kN, z: 15 m}
    - {kind: facade_glass, weight: 10 kN, z: 15 m}
    - {kind: facade_drywall, weight: 10 kN, z: 15 m}
    - {kind: facade_masonry, weight: 10 kN, z: 15 m}
    - {kind: facade_masonry_cantilever, weight: 10 kN, z: 15 m}
    - {kind: facade_plain_masonry, weight: 10 kN, z: 15 m}
    - {kind: facade_plain_masonry_cantilever, weight: 10 kN, z: 15 m}
    - {kind: facade_infill, weight: 10 kN, z: 15 m}
    - {kind: partition_light, weight: 10 kN, z: 15 m}
    - {kind: partition_light_tall, weight: 10 kN, z: 15 m}
    - {kind: partition_masonry, weight: 10 kN, z: 15 m}
    - {kind: partition_plain_masonry, weight: 10 kN, z: 15 m}
    - {kind: partition_cantilever, weight: 10 kN, z: 15 m}
    - {kind: parapet, weight: 10 kN, z: 15 m}
    - {kind: chimney, weight: 10 kN, z: 15 m}
    - {kind: veneer, weight: 10 kN, z: 15 m}
    - {kind: penthouse, weight: 10 kN, z: 15 m}
    - {kind: ceiling, weight: 10 kN, z: 15 m}
    - {kind: shelving, weight: 10 kN, z: 15 m}
    - {kind: shelving_tall, weight: 10 kN, z: 15 m}
    - {kind: storage_rack, weight: 10 kN, z: 15 m}
    - {kind: roof_tiles, weight: 10 kN, z: 15 m}
    - {kind: sign, weight: 10 kN, z: 15 m}
    - {kind: fence, weight: 10 kN, z: 15 m}
    - {kind: egress_stair, weight: 10 kN, z: 15 m}
    - {kind: lab_equipment, weight: 10 kN, z: 15 m}
    - {kind: furniture, weight: 10 kN, z: 15 m}
    - {kind: other_rigid, weight: 10 kN, z: 15 m}
    - {kind: other_flexible, weight: 10 kN, z: 15 m}
    - {kind: air_handler, weight: 10 kN, z: 15 m}
    - {kind: boiler, weight: 10 kN, z: 15 m}
    - {kind: pump, weight: 10 kN, z: 15 m}
    - {kind: pressure_vessel, weight: 10 kN, z: 15 m}
    - {kind: roof_tank, weight: 10 kN, z: 15 m}
    - {kind: emergency_generator, weight: 10 kN, z: 15 m}
    - {kind: transformer, weight: 10 kN, z: 15 m}
    - {kind: switchgear, weight: 10 kN, z: 15 m}
    - {kind: communications, weight: 10 kN, z: 15 m}
    - {kind: elevator, weight: 10 kN, z: 15 m}
    - {kind: industrial_machinery, weight: 10 kN, z: 15 m}
    - {kind: isolated_equipment, weight: 10 kN, z: 15 m}
    - {kind: light_fixture, weight: 10 kN, z: 15 m}
    - {kind: pendant_light, weight: 10 kN, z: 15 m}
    - {kind: fire_piping, weight: 10 kN, z: 15 m}
    - {kind: gas_piping, weight: 10 kN, z: 15 m}
    - {kind: plumbing, weight: 10 kN, z: 15 m}
    - {kind: duct, weight: 10 kN, z: 15 m}
    - {kind: cable_tray, weight: 10 kN, z: 15 m}
expect:
  asce7@2010:
    ap[1]: 1.00                            # facade_panel
    Rp[1]: 2.50
    Omega0p[1]: 1.00
    F_anchor[1]: 12.500 kN
    ap[2]: 1.00                            # facade_glass
    Rp[2]: 2.50
    Omega0p[2]: 1.00
    F_anchor[2]: 12.500 kN
    ap[3]: 1.00                            # facade_drywall
    Rp[3]: 2.50
    Omega0p[3]: 1.00
    F_anchor[3]: 12.500 kN
    ap[4]: 1.00                            # facade_masonry
    Rp[4]: 2.50
    Omega0p[4]: 1.00
    F_anchor[4]: 12.500 kN
    ap[5]: 2.50                            # facade_masonry_cantilever
    Rp[5]: 2.50
    Omega0p[5]: 2.50
    F_anchor[5]: 25.000 kN
    ap[6]: 1.00                            # facade_plain_masonry
    Rp[6]: 2.50
    Omega0p[6]: 1.00
    F_anchor[6]: 12.500 kN
    ap[7]: 2.50                            # facade_plain_masonry_cantilever
    Rp[7]: 2.50
    Omega0p[7]: 2.50
    F_anchor[7]: 25.000 kN
    ap[8]: 1.00                            # facade_infill
    Rp[8]: 2.50
    Omega0p[8]: 1.00
    F_anchor[8]: 12.500 kN
    ap[9]: 1.00                            # partition_light
    Rp[9]: 2.50
    Omega0p[9]: 2.50
    F_anchor[9]: 10.000 kN
    ap[10]: 1.00                           # partition_light_tall
    Rp[10]: 2.50
    Omega0p[10]: 2.50
    F_anchor[10]: 10.000 kN
    ap[11]: 1.00                           # partition_masonry
    Rp[11]: 2.50
    Omega0p[11]: 2.50
    F_anchor[11]: 10.000 kN
    ap[12]: 1.00                           # partition_plain_masonry
    Rp[12]: 1.50
    Omega0p[12]: 1.50
    F_anchor[12]: 10.000 kN
    ap[13]: 2.50                           # partition_cantilever
    Rp[13]: 2.50
    Omega0p[13]: 2.50
    F_anchor[13]: 25.000 kN
    ap[14]: 2.50                           # parapet
    Rp[14]: 2.50
    Omega0p[14]: 2.50
    F_anchor[14]: 25.000 kN
    ap[15]: 2.50                           # chimney
    Rp[15]: 2.50
    Omega0p[15]: 2.50
    F_anchor[15]: 25.000 kN
    ap[16]: 1.00                           # veneer
    Rp[16]: 2.50
    Omega0p[16]: 2.50
    F_anchor[16]: 10.000 kN
    ap[17]: 2.50                           # penthouse
    Rp[17]: 3.50
    Omega0p[17]: 2.50
    F_anchor[17]: 17.857 kN
    ap[18]: 1.00                           # ceiling
    Rp[18]: 2.50
    Omega0p[18]: 2.50
    F_anchor[18]: 10.000 kN
    ap[19]: 1.00                           # shelving
    Rp[19]: 2.50
    Omega0p[19]: 2.50
    F_anchor[19]: 10.000 kN
    ap[20]: 1.00                           # shelving_tall
    Rp[20]: 2.50
    Omega0p[20]: 2.50
    F_anchor[20]: 10.000 kN
    ap[21]: refer                          # storage_rack
    Rp[21]: refer
    Omega0p[21]: refer
    F_anchor[21]: refer
    ap[22]: refer                          # roof_tiles
    Rp[22]: refer
    Omega0p[22]: refer
    F_anchor[22]: refer
    ap[23]: 2.50                           # sign
    Rp[23]: 3.00
    Omega0p[23]: 2.50
    F_anchor[23]: 20.833 kN
    ap[24]: refer                          # fence
    Rp[24]: refer
    Omega0p[24]: refer
    F_anchor[24]: refer
    ap[25]: 1.00                           # egress_stair
    Rp[25]: 2.50
    Omega0p[25]: 2.50
    F_anchor[25]: 15.000 kN
    ap[26]: 1.00                           # lab_equipment
    Rp[26]: 2.50
    Omega0p[26]: 2.50
    F_anchor[26]: 10.000 kN
    ap[27]: na                             # furniture
    Rp[27]: na
    Omega0p[27]: na
    F_anchor[27]: na
    ap[28]: 1.00                           # other_rigid
    Rp[28]: 2.50
    Omega0p[28]: 2.50
    F_anchor[28]: 10.000 kN
    ap[29]: 2.50                           # other_flexible
    Rp[29]: 2.50
    Omega0p[29]: 2.50
    F_anchor[29]: 25.000 kN
    ap[30]: 2.50                           # air_handler
    Rp[30]: 6.00
    Omega0p[30]: 2.50
    F_anchor[30]: 10.417 kN
    ap[31]: 1.00                           # boiler
    Rp[31]: 2.50
    Omega0p[31]: 2.50
    F_anchor[31]: 10.000 kN
    ap[32]: 1.00                           # pump
    Rp[32]: 2.50
    Omega0p[32]: 2.50
    F_anchor[32]: 10.000 kN
    ap[33]: 1.00                           # pressure_vessel
    Rp[33]: 2.50
    Omega0p[33]: 2.50
    F_anchor[33]: 10.000 kN
    ap[34]: 1.00                           # roof_tank
    Rp[34]: 2.50
    Omega0p[34]: 2.50
    F_anchor[34]: 10.000 kN
    ap[35]: 1.00                           # emergency_generator
    Rp[35]: 2.50
    Omega0p[35]: 2.50
    F_anchor[35]: 10.000 kN
    ap[36]: 1.00                           # transformer
    Rp[36]: 2.50
    Omega0p[36]: 2.50
    F_anchor[36]: 10.000 kN
    ap[37]: 2.50                           # switchgear
    Rp[37]: 6.00
    Omega0p[37]: 2.50
    F_anchor[37]: 10.417 kN
    ap[38]: 1.00                           # communications
    Rp[38]: 2.50
    Omega0p[38]: 2.50
    F_anchor[38]: 10.000 kN
    ap[39]: 1.00                           # elevator
    Rp[39]: 2.50
    Omega0p[39]: 2.50
    F_anchor[39]: 10.000 kN
    ap[40]: 1.00                           # industrial_machinery
    Rp[40]: 2.50
    Omega0p[40]: 2.50
    F_anchor[40]: 10.000 kN
    ap[41]: 2.50                           # isolated_equipment
    Rp[41]: 2.00
    Omega0p[41]: 2.50
    F_anchor[41]: 31.250 kN
    ap[42]: 1.00                           # light_fixture
    Rp[42]: 1.50
    Omega0p[42]: 1.50
    F_anchor[42]: 10.000 kN
    ap[43]: 1.00                           # pendant_light
    Rp[43]: 1.50
    Omega0p[43]: 1.50
    F_anchor[43]: 10.000 kN
    ap[44]: 2.50                           # fire_piping
    Rp[44]: 4.50
    Omega0p[44]: 2.50
    F_anchor[44]: 20.833 kN
    ap[45]: 2.50                           # gas_piping
    Rp[45]: 6.00
    Omega0p[45]: 2.50
    F_anchor[45]: 10.417 kN
    ap[46]: 1.00                           # plumbing
    Rp[46]: 2.50
    Omega0p[46]: 2.50
    F_anchor[46]: 10.000 kN
    ap[47]: 2.50                           # duct
    Rp[47]: 6.00
    Omega0p[47]: 2.50
    F_anchor[47]: 10.417 kN
    ap[48]: 2.50                           # cable_tray
    Rp[48]: 6.00
    Omega0p[48]: 2.50
    F_anchor[48]: 10.417 kN
  asce7@2016:
    ap[1]: 1.00                            # facade_panel
    Rp[1]: 2.50
    Omega0p[1]: 1.00
    F_anchor[1]: 12.500 kN
    ap[2]: 1.00                            # facade_glass
    Rp[2]: 2.50
    Omega0p[2]: 1.00
    F_anchor[2]: 12.500 kN
    ap[3]: 1.00                            # facade_drywall
    Rp[3]: 2.50
    Omega0p[3]: 1.00
    F_anchor[3]: 12.500 kN
    ap[4]: 1.00                            # facade_masonry
    Rp[4]: 2.50
    Omega0p[4]: 1.00
    F_anchor[4]: 12.500 kN
    ap[5]: 2.50                            # facade_masonry_cantilever
    Rp[5]: 2.50
    Omega0p[5]: 2.00
    F_anchor[5]: 20.000 kN
    ap[6]: 1.00                            # facade_plain_masonry
    Rp[6]: 2.50
    Omega0p[6]: 1.00
    F_anchor[6]: 12.500 kN
    ap[7]: 2.50                            # facade_plain_masonry_cantilever
    Rp[7]: 2.50
    Omega0p[7]: 2.00
    F_anchor[7]: 20.000 kN
    ap[8]: 1.00                            # facade_infill
    Rp[8]: 2.50
    Omega0p[8]: 1.00
    F_anchor[8]: 12.500 kN
    ap[9]: 1.00                            # partition_light
    Rp[9]: 2.50
    Omega0p[9]: 2.00
    F_anchor[9]: 8.000 kN
    ap[10]: 1.00                           # partition_light_tall
    Rp[10]: 2.50
    Omega0p[10]: 2.00
    F_anchor[10]: 8.000 kN
    ap[11]: 1.00                           # partition_masonry
    Rp[11]: 2.50
    Omega0p[11]: 2.00
    F_anchor[11]: 8.000 kN
    ap[12]: 1.00                           # partition_plain_masonry
    Rp[12]: 1.50
    Omega0p[12]: 1.50
    F_anchor[12]: 10.000 kN
    ap[13]: 2.50                           # partition_cantilever
    Rp[13]: 2.50
    Omega0p[13]: 2.00
    F_anchor[13]: 20.000 kN
    ap[14]: 2.50                           # parapet
    Rp[14]: 2.50
    Omega0p[14]: 2.00
    F_anchor[14]: 20.000 kN
    ap[15]: 2.50                           # chimney
    Rp[15]: 2.50
    Omega0p[15]: 2.00
    F_anchor[15]: 20.000 kN
    ap[16]: 1.00                           # veneer
    Rp[16]: 2.50
    Omega0p[16]: 2.00
    F_anchor[16]: 8.000 kN
    ap[17]: 2.50                           # penthouse
    Rp[17]: 3.50
    Omega0p[17]: 2.00
    F_anchor[17]: 14.286 kN
    ap[18]: 1.00                           # ceiling
    Rp[18]: 2.50
    Omega0p[18]: 2.00
    F_anchor[18]: 8.000 kN
    ap[19]: 1.00                           # shelving
    Rp[19]: 2.50
    Omega0p[19]: 2.00
    F_anchor[19]: 8.000 kN
    ap[20]: 1.00                           # shelving_tall
    Rp[20]: 2.50
    Omega0p[20]: 2.00
    F_anchor[20]: 8.000 kN
    ap[21]: refer                          # storage_rack
    Rp[21]: refer
    Omega0p[21]: refer
    F_anchor[21]: refer
    ap[22]: refer                          # roof_tiles
    Rp[22]: refer
    Omega0p[22]: refer
    F_anchor[22]: refer
    ap[23]: 2.50                           # sign
    Rp[23]: 3.00
    Omega0p[23]: 2.00
    F_anchor[23]: 16.667 kN
    ap[24]: refer                          # fence
    Rp[24]: refer
    Omega0p[24]: refer
    F_anchor[24]: refer
    ap[25]: 1.00                           # egress_stair
    Rp[25]: 2.50
    Omega0p[25]: 2.00
    F_anchor[25]: 30.000 kN
    ap[26]: 1.00                           # lab_equipment
    Rp[26]: 2.50
    Omega0p[26]: 2.00
    F_anchor[26]: 8.000 kN
    ap[27]: na                             # furniture
    Rp[27]: na
    Omega0p[27]: na
    F_anchor[27]: na
    ap[28]: 1.00                           # other_rigid
    Rp[28]: 2.50
    Omega0p[28]: 2.00
    F_anchor[28]: 8.000 kN
    ap[29]: 2.50                           # other_flexible
    Rp[29]: 2.50
    Omega0p[29]: 2.00
    F_anchor[29]: 20.000 kN
    ap[30]: 2.50                           # air_handler
    Rp[30]: 6.00
    Omega0p[30]: 2.00
    F_anchor[30]: 8.333 kN
    ap[31]: 1.00                           # boiler
    Rp[31]: 2.50
    Omega0p[31]: 2.00
    F_anchor[31]: 8.000 kN
    ap[32]: 1.00                           # pump
    Rp[32]: 2.50
    Omega0p[32]: 2.00
    F_anchor[32]: 8.000 kN
    ap[33]: 1.00                           # pressure_vessel
    Rp[33]: 2.50
    Omega0p[33]: 2.00
    F_anchor[33]: 8.000 kN
    ap[34]: 1.00                           # roof_tank
    Rp[34]: 2.50
    Omega0p[34]: 2.00
    F_anchor[34]: 8.000 kN
    ap[35]: 1.00                           # emergency_generator
    Rp[35]: 2.50
    Omega0p[35]: 2.00
    F_anchor[35]: 8.000 kN
    ap[36]: 1.00                           # transformer
    Rp[36]: 2.50
    Omega0p[36]: 2.00
    F_anchor[36]: 8.000 kN
    ap[37]: 2.50                           # switchgear
    Rp[37]: 6.00
    Omega0p[37]: 2.00
    F_anchor[37]: 8.333 kN
    ap[38]: 1.00                           # communications
    Rp[38]: 2.50
    Omega0p[38]: 2.00
    F_anchor[38]: 8.000 kN
    ap[39]: 1.00                           # elevator
    Rp[39]: 2.50
    Omega0p[39]: 2.00
    F_anchor[39]: 8.000 kN
    ap[40]: 1.00                           # industrial_machinery
    Rp[40]: 2.50
    Omega0p[40]: 2.00
    F_anchor[40]: 8.000 kN
    ap[41]: 2.50                           # isolated_equipment
    Rp[41]: 2.00
    Omega0p[41]: 2.00
    F_anchor[41]: 25.000 kN
    ap[42]: 1.00                           # light_fixture
    Rp[42]: 1.50
    Omega0p[42]: 2.00
    F_anchor[42]: 13.333 kN
    ap[43]: 1.00                           # pendant_light
    Rp[43]: 1.50
    Omega0p[43]: 2.00
    F_anchor[43]: 13.333 kN
    ap[44]: 2.50                           # fire_piping
    Rp[44]: 4.50
    Omega0p[44]: 2.00
    F_anchor[44]: 16.667 kN
    ap[45]: 2.50                           # gas_piping
    Rp[45]: 6.00
    Omega0p[45]: 2.00
    F_anchor[45]: 8.333 kN
    ap[46]: 1.00                           # plumbing
    Rp[46]: 2.50
    Omega0p[46]: 2.00
    F_anchor[46]: 8.000 kN
    ap[47]: 2.50                           # duct
    Rp[47]: 6.00
    Omega0p[47]: 2.00
    F_anchor[47]: 8.333 kN
    ap[48]: 2.50                           # cable_tray
    Rp[48]: 6.00
    Omega0p[48]: 2.00
    F_anchor[48]: 8.333 kN
  asce7@2022:
    CAR[1]: 1.00                           # facade_panel
    Rpo[1]: 1.50
    Omega0p[1]: 1.00
    F_anchor[1]: 16.000 kN
    CAR[2]: 1.00                           # facade_glass
    Rpo[2]: 1.50
    Omega0p[2]: 1.00
    F_anchor[2]: 16.000 kN
    CAR[3]: 1.00                           # facade_drywall
    Rpo[3]: 1.50
    Omega0p[3]: 1.00
    F_anchor[3]: 16.000 kN
    CAR[4]: 1.00                           # facade_masonry
    Rpo[4]: 1.50
    Omega0p[4]: 1.00
    F_anchor[4]: 16.000 kN
    CAR[5]: 2.20                           # facade_masonry_cantilever
    Rpo[5]: 1.50
    Omega0p[5]: 1.75
    F_anchor[5]: 22.705 kN
    CAR[6]: 1.00                           # facade_plain_masonry
    Rpo[6]: 1.50
    Omega0p[6]: 1.00
    F_anchor[6]: 16.000 kN
    CAR[7]: 2.20                           # facade_plain_masonry_cantilever
    Rpo[7]: 1.50
    Omega0p[7]: 1.75
    F_anchor[7]: 22.705 kN
    CAR[8]: 1.00                           # facade_infill
    Rpo[8]: 1.50
    Omega0p[8]: 1.00
    F_anchor[8]: 16.000 kN
    CAR[9]: 1.00                           # partition_light
    Rpo[9]: 1.50
    Omega0p[9]: 2.00
    F_anchor[9]: 11.795 kN
    CAR[10]: 1.40                          # partition_light_tall
    Rpo[10]: 1.50
    Omega0p[10]: 2.00
    F_anchor[10]: 16.513 kN
    CAR[11]: 1.00                          # partition_masonry
    Rpo[11]: 1.50
    Omega0p[11]: 2.00
    F_anchor[11]: 11.795 kN
    CAR[12]: 2.80                          # partition_plain_masonry
    Rpo[12]: 1.50
    Omega0p[12]: 1.50
    F_anchor[12]: 24.000 kN
    CAR[13]: 2.20                          # partition_cantilever
    Rpo[13]: 1.50
    Omega0p[13]: 1.75
    F_anchor[13]: 22.705 kN
    CAR[14]: 2.20                          # parapet
    Rpo[14]: 1.50
    Omega0p[14]: 1.75
    F_anchor[14]: 22.705 kN
    CAR[15]: 2.20                          # chimney
    Rpo[15]: 1.50
    Omega0p[15]: 1.75
    F_anchor[15]: 22.705 kN
    CAR[16]: 1.00                          # veneer
    Rpo[16]: 1.50
    Omega0p[16]: 2.00
    F_anchor[16]: 11.795 kN
    CAR[17]: 2.80                          # penthouse
    Rpo[17]: 1.50
    Omega0p[17]: 1.50
    F_anchor[17]: 24.000 kN
    CAR[18]: 1.00                          # ceiling
    Rpo[18]: 1.50
    Omega0p[18]: 2.00
    F_anchor[18]: 11.795 kN
    CAR[19]: 1.00                          # shelving
    Rpo[19]: 1.50
    Omega0p[19]: 2.00
    F_anchor[19]: 11.795 kN
    CAR[20]: 1.00                          # shelving_tall
    Rpo[20]: 1.50
    Omega0p[20]: 2.00
    F_anchor[20]: 11.795 kN
    CAR[21]: refer                         # storage_rack
    Rpo[21]: refer
    Omega0p[21]: refer
    F_anchor[21]: refer
    CAR[22]: refer                         # roof_tiles
    Rpo[22]: refer
    Omega0p[22]: refer
    F_anchor[22]: refer
    CAR[23]: 2.20                          # sign
    Rpo[23]: 1.50
    Omega0p[23]: 1.75
    F_anchor[23]: 22.705 kN
    CAR[24]: refer                         # fence
    Rpo[24]: refer
    Omega0p[24]: refer
    F_anchor[24]: refer
    CAR[25]: 1.00                          # egress_stair
    Rpo[25]: 1.50
    Omega0p[25]: 1.75
    F_anchor[25]: 34.058 kN
    CAR[26]: 1.00                          # lab_equipment
    Rpo[26]: 1.50
    Omega0p[26]: 2.00
    F_anchor[26]: 11.795 kN
    CAR[27]: na                            # furniture
    Rpo[27]: na
    Omega0p[27]: na
    F_anchor[27]: na
    CAR[28]: 1.00                          # other_rigid
    Rpo[28]: 1.50
    Omega0p[28]: 2.00
    F_anchor[28]: 11.795 kN
    CAR[29]: 2.20                          # other_flexible
    Rpo[29]: 1.50
    Omega0p[29]: 1.75
    F_anchor[29]: 22.705 kN
    CAR[30]: 1.40                          # air_handler
    Rpo[30]: 2.00
    Omega0p[30]: 2.00
    F_anchor[30]: 12.385 kN
    CAR[31]: 1.00                          # boiler
    Rpo[31]: 1.50
    Omega0p[31]: 2.00
    F_anchor[31]: 11.795 kN
    CAR[32]: 1.00                          # pump
    Rpo[32]: 1.50
    Omega0p[32]: 2.00
    F_anchor[32]: 11.795 kN
    CAR[33]: 1.00                          # pressure_vessel
    Rpo[33]: 1.50
    Omega0p[33]: 2.00
    F_anchor[33]: 11.795 kN
    CAR[34]: 1.00                          # roof_tank
    Rpo[34]: 1.50
    Omega0p[34]: 2.00
    F_anchor[34]: 11.795 kN
    CAR[35]: 1.00                          # emergency_generator
    Rpo[35]: 1.50
    Omega0p[35]: 2.00
    F_anchor[35]: 11.795 kN
    CAR[36]: 1.00                          # transformer
    Rpo[36]: 1.50
    Omega0p[36]: 2.00
    F_anchor[36]: 11.795 kN
    CAR[37]: 1.40                          # switchgear
    Rpo[37]: 2.00
    Omega0p[37]: 2.00
    F_anchor[37]: 12.385 kN
    CAR[38]: 1.00                          # communications
    Rpo[38]: 1.50
    Omega0p[38]: 2.00
    F_anchor[38]: 11.795 kN
    CAR[39]: 1.00                          # elevator
    Rpo[39]: 1.50
    Omega0p[39]: 2.00
    F_anchor[39]: 11.795 kN
    CAR[40]: 1.00                          # industrial_machinery
    Rpo[40]: 1.50
    Omega0p[40]: 2.00
    F_anchor[40]: 11.795 kN
    CAR[41]: 2.20                          # isolated_equipment
    Rpo[41]: 1.30
    Omega0p[41]: 1.75
    F_anchor[41]: 26.198 kN
    CAR[42]: 1.00                          # light_fixture
    Rpo[42]: 1.50
    Omega0p[42]: 2.00
    F_anchor[42]: 11.795 kN
    CAR[43]: 1.00                          # pendant_light
    Rpo[43]: 1.50
    Omega0p[43]: 2.00
    F_anchor[43]: 11.795 kN
    CAR[44]: 2.20                          # fire_piping
    Rpo[44]: 2.00
    Omega0p[44]: 1.75
    F_anchor[44]: 25.543 kN
    CAR[45]: 1.00                          # gas_piping
    Rpo[45]: 2.00
    Omega0p[45]: 2.00
    F_anchor[45]: 8.846 kN
    CAR[46]: 1.00                          # plumbing
    Rpo[46]: 1.50
    Omega0p[46]: 2.00
    F_anchor[46]: 11.795 kN
    CAR[47]: 1.00                          # duct
    Rpo[47]: 1.50
    Omega0p[47]: 2.00
    F_anchor[47]: 11.795 kN
    CAR[48]: 1.00                          # cable_tray
    Rpo[48]: 1.50
    Omega0p[48]: 2.00
    F_anchor[48]: 11.795 kN
