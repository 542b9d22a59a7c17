title: One element of each kind on the roof
source: >-
  An invented building.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 3
  soil: S1
  category: C
  system: masonry
  irregularities: []
  storeys:
    - {height: 3 m, weight: 100 tonf}
    - {height: 3 m, weight: 80 tonf}
  elements:
    - {kind: facade_panel, weight: 100 kgf, z: 6 m}
    - {kind: facade_glass, weight: 100 kgf, z: 6 m}
    - {kind: facade_drywall, weight: 100 kgf, z: 6 m}
    - {kind: facade_masonry, weight: 100 kgf, z: 6 m}
    - {kind: facade_masonry_cantilever, weight: 100 kgf, z: 6 m}
    - {kind: facade_plain_masonry, weight: 100 kgf, z: 6 m}
    - {kind: facade_plain_masonry_cantilever, weight: 100 kgf, z: 6 m}
    - {kind: facade_infill, weight: 100 kgf, z: 6 m}
    - {kind: partition_light, weight: 100 kgf, z: 6 m}
    - {kind: partition_light_tall, weight: 100 kgf, z: 6 m}
    - {kind: partition_masonry, weight: 100 kgf, z: 6 m}
    - {kind: partition_plain_masonry, weight: 100 kgf, z: 6 m}
    - {kind: partition_cantilever, weight: 100 kgf, z: 6 m}
    - {kind: parapet, weight: 100 kgf, z: 6 m}
    - {kind: chimney, weight: 100 kgf, z: 6 m}
    - {kind: veneer, weight: 100 kgf, z: 6 m}
    - {kind: penthouse, weight: 100 kgf, z: 6 m}
    - {kind: ceiling, weight: 100 kgf, z: 6 m}
    - {kind: shelving, weight: 100 kgf, z: 6 m}
    - {kind: shelving_tall, weight: 100 kgf, z: 6 m}
    - {kind: storage_rack, weight: 100 kgf, z: 6 m}
    - {kind: roof_tiles, weight: 100 kgf, z: 6 m}
    - {kind: sign, weight: 100 kgf, z: 6 m}
    - {kind: fence, weight: 100 kgf, z: 6 m}
    - {kind: egress_stair, weight: 100 kgf, z: 6 m}
    - {kind: lab_equipment, weight: 100 kgf, z: 6 m}
    - {kind: furniture, weight: 100 kgf, z: 6 m}
    - {kind: other_rigid, weight: 100 kgf, z: 6 m}
    - {kind: other_flexible, weight: 100 kgf, z: 6 m}
    - {kind: air_handler, weight: 100 kgf, z: 6 m}
    - {kind: boiler, weight: 100 kgf, z: 6 m}
    - {kind: pump, weight: 100 kgf, z: 6 m}
    - {kind: pressure_vessel, weight: 100 kgf, z: 6 m}
    - {kind: roof_tank, weight: 100 kgf, z: 6 m}
    - {kind: emergency_generator, weight: 100 kgf, z: 6 m}
    - {kind: transformer, weight: 100 kgf, z: 6 m}
    - {kind: switchgear, weight: 100 kgf, z: 6 m}
    - {kind: communications, weight: 100 kgf, z: 6 m}
    - {kind: elevator, weight: 100 kgf, z: 6 m}
    - {kind: industrial_machinery, weight: 100 kgf, z: 6 m}
    - {kind: isolated_equipment, weight: 100 kgf, z: 6 m}
    - {kind: light_fixture, weight: 100 kgf, z: 6 m}
    - {kind: pendant_light, weight: 100 kgf, z: 6 m}
    - {kind: fire_piping, weight: 100 kgf, z: 6 m}
    - {kind: gas_piping, weight: 100 kgf, z: 6 m}
    - {kind: plumbing, weight: 100 kgf, z: 6 m}
    - {kind: duct, weight: 100 kgf, z: 6 m}
    - {kind: cable_tray, weight: 100 kgf, z: 6 m}
expect:
  e030@2003:
    C1[1]: 1.30
    C1[2]: 1.30
    C1[3]: 1.30
    C1[4]: 1.30
    C1[5]: 1.30
    C1[6]: 1.30
    C1[7]: 1.30
    C1[8]: 1.30
    C1[9]: 0.90
    C1[10]: 0.90
    C1[11]: 0.90
    C1[12]: 0.90
    C1[13]: 0.90
    C1[14]: 1.30
    C1[15]: 0.90
    C1[16]: 1.30
    C1[17]: 1.30
    C1[18]: 1.30
    C1[19]: 1.30
    C1[20]: 1.30
    C1[21]: 1.30
    C1[22]: 1.30
    C1[23]: 0.90
    C1[24]: 0.60
    C1[25]: 1.30
    C1[26]: refer
    C1[27]: 1.30
    C1[28]: 1.30
    C1[29]: 1.30
    C1[30]: refer
    C1[31]: refer
    C1[32]: refer
    C1[33]: refer
    C1[34]: 0.90
    C1[35]: refer
    C1[36]: refer
    C1[37]: refer
    C1[38]: refer
    C1[39]: refer
    C1[40]: refer
    C1[41]: refer
    C1[42]: refer
    C1[43]: refer
    C1[44]: refer
    C1[45]: refer
    C1[46]: refer
    C1[47]: refer
    C1[48]: refer
    Fp[1]: 52.00 kgf
    Fp[24]: 24.00 kgf
  e030@2016:
    C1[1]: 3.00
    C1[2]: 3.00
    C1[3]: 3.00
    C1[4]: 3.00
    C1[5]: 3.00
    C1[6]: 3.00
    C1[7]: 3.00
    C1[8]: 3.00
    C1[9]: 2.00
    C1[10]: 2.00
    C1[11]: 2.00
    C1[12]: 2.00
    C1[13]: 2.00
    C1[14]: 3.00
    C1[15]: 3.00
    C1[16]: 3.00
    C1[17]: 3.00
    C1[18]: refer
    C1[19]: refer
    C1[20]: refer
    C1[21]: refer
    C1[22]: 3.00
    C1[23]: 3.00
    C1[24]: na
    C1[25]: refer
    C1[26]: 1.50
    C1[27]: refer
    C1[28]: refer
    C1[29]: refer
    C1[30]: refer
    C1[31]: 1.50
    C1[32]: 1.50
    C1[33]: 1.50
    C1[34]: 3.00
    C1[35]: 1.50
    C1[36]: 1.50
    C1[37]: refer
    C1[38]: 1.50
    C1[39]: 1.50
    C1[40]: 1.50
    C1[41]: refer
    C1[42]: refer
    C1[43]: refer
    C1[44]: refer
    C1[45]: refer
    C1[46]: refer
    C1[47]: refer
    C1[48]: refer
    Fp[1]: 121.15 kgf
    Fp[24]: 17.50 kgf
  e030@2018:
    C1[1]: 3.00
    C1[2]: 3.00
    C1[3]: 3.00
    C1[4]: 3.00
    C1[5]: 3.00
    C1[6]: 3.00
    C1[7]: 3.00
    C1[8]: 3.00
    C1[9]: 2.00
    C1[10]: 2.00
    C1[11]: 2.00
    C1[12]: 2.00
    C1[13]: 2.00
    C1[14]: 3.00
    C1[15]: 3.00
    C1[16]: 3.00
    C1[17]: 3.00
    C1[18]: refer
    C1[19]: refer
    C1[20]: refer
    C1[21]: refer
    C1[22]: 3.00
    C1[23]: 3.00
    C1[24]: na
    C1[25]: refer
    C1[26]: 1.50
    C1[27]: refer
    C1[28]: refer
    C1[29]: refer
    C1[30]: refer
    C1[31]: 1.50
    C1[32]: 1.50
    C1[33]: 1.50
    C1[34]: 3.00
    C1[35]: 1.50
    C1[36]: 1.50
    C1[37]: refer
    C1[38]: 1.50
    C1[39]: 1.50
    C1[40]: 1.50
    C1[41]: refer
    C1[42]: refer
    C1[43]: refer
    C1[44]: refer
    C1[45]: refer
    C1[46]: refer
    C1[47]: refer
    C1[48]: refer
    Fp[1]: 121.15 kgf
    Fp[24]: 17.50 kgf
  e030@2026:
    C1[1]: 3.00
    C1[2]: 3.00
    C1[3]: 3.00
    C1[4]: 3.00
    C1[5]: 3.00
    C1[6]: 3.00
    C1[7]: 3.00
    C1[8]: 3.00
    C1[9]: 2.00
    C1[10]: 2.00
    C1[11]: 2.00
    C1[12]: 2.00
    C1[13]: 2.00
    C1[14]: 3.00
    C1[15]: 3.00
    C1[16]: 3.00
    C1[17]: 3.00
    C1[18]: refer
    C1[19]: refer
    C1[20]: refer
    C1[21]: refer
    C1[22]: 3.00
    C1[23]: 3.00
    C1[24]: na
    C1[25]: refer
    C1[26]: 1.50
    C1[27]: refer
    C1[28]: refer
    C1[29]: refer
    C1[30]: refer
    C1[31]: 1.50
    C1[32]: 1.50
    C1[33]: 1.50
    C1[34]: 3.00
    C1[35]: 1.50
    C1[36]: 1.50
    C1[37]: refer
    C1[38]: 1.50
    C1[39]: 1.50
    C1[40]: 1.50
    C1[41]: refer
    C1[42]: refer
    C1[43]: refer
    C1[44]: refer
    C1[45]: refer
    C1[46]: refer
    C1[47]: refer
    C1[48]: refer
    Fp[1]: 121.15 kgf
    Fp[24]: 17.50 kgf
