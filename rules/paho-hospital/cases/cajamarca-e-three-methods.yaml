title: Cajamarca regional hospital, sector E, under FEMA 154, Hirosawa and PAHO
source: >-
  The study of the seismic vulnerability of the Cajamarca regional hospital, section 3.5. It prints the values under
  fema154@2002 and the two cajamarca editions. The rest is worked from the methods, and shows the building neither
  safe nor unsafe. It recomputes published data and is no assessment of the real building.
# The accelerations are 1.5 times the elastic spectrum of E.030 on soil S1 (Z = 0.35).
inputs:
  # FEMA 154
  sa_short: 1.31 g
  sa_1s: 0.53 g
  building_type: C2
  storey_count: 5
  vertical_irregularity: moderate
  plan_irregularity: true
  year_built: 2009
  code_adoption_year: 2006  # the code that it was built to
  benchmark_year: 2016
  soil_type: E
  # Hirosawa
  storeys: cajamarca-e-storeys.csv
  members: []
  height: 20.17 m                   # with the machine room
  fc: 485 kgf/cm^2
  tau0: 8.1 kgf/cm^2
  symmetric: false
  plan_area: 3070.08 m^2
  projection_area: 551.44 m^2
  plan_length: 72.30 m
  plan_width: 43.50 m
  wing_length: 57.90 m
  neck_width: 57.90 m
  full_width: 76.50 m
  atrium_ratio: 0.1356              # 397.62 / 2933.36 m^2: the thesis takes another plan area here
  atrium_offset: 14.40 m
  basement_area: 0 m^2
  has_joint: true
  joint_width: 5 cm
  deformation: []
  cracking: [wall_cracks]
  fire: never
  chemicals: true
  damage: light
  sloping: true
  zone: 3
  soil: S2
  category: A1
  system: concrete_dual
  irregularities: [mass, reentrant_corners]
  reference_columns:
    - {storey: 1, load: 270361.44 kgf, area: 3025 cm^2}
    - {storey: 2, load: 205960.28 kgf, area: 2200 cm^2}
    - {storey: 3, load: 142546.09 kgf, area: 2200 cm^2}
    - {storey: 4, load: 87737.20 kgf, area: 2200 cm^2}
    - {storey: 5, load: 30287.70 kgf, area: 1650 cm^2}
  # PAHO
  floors:
    - {name: 1er piso}
    - {name: 2do piso}
    - {name: 3er piso}
    - {name: 4to piso}
    - {name: 5to piso}
  components: cajamarca-e-components.csv
  services: cajamarca-e-services.csv
  aspects:
    - {name: Relación con el entorno, rating: Malo}
    - {name: Acceso vehicular V-1, rating: Regular}
    - {name: Acceso vehicular V-2, rating: Malo}
    - {name: Acceso vehicular V-3, rating: Regular}
    - {name: Acceso peatonal P-1, rating: Regular}
    - {name: Acceso peatonal P-2, rating: Regular}
    - {name: Acceso peatonal P-3, rating: Bueno}
    - {name: Edificaciones adyacentes, rating: Bueno}
for:
  hirosawa@paho:
    Iso: 0.2036                     # the study's demand, so that only the capacity differs
expect:
  fema154@2002:
    final_score: 0.9
    detailed_evaluation: true
  fema154@2015:
    final_score: 0.3
    detailed_evaluation: true
  hirosawa@cajamarca:
    Is_min[x]: 0.663
    Is_min[y]: 0.488
    Iso[y]: 0.204
    building_safe: pass
  hirosawa@paho:
    Is_min[y]: 0.1994
    building_safe: fail             # by 2 %; it passes on other readings
  paho-hospital@2004:
    top_priority: 1
    aspect_count[poor]: 2
  paho-hospital@cajamarca:
    hirosawa_safe: true
    fema_score: 0.9
    overall_share[low]: 51.28 %
    overall_level: low
