title: 'v21'
source: 'ETABS tables in v21.xlsx; along X, case SDX; along Y, case SDY; ground level at Base'
inputs:
  # These are not in the tables. Take the # off each line and fill it in.
  # zone:                          # or give department, province and district
  # soil:                          # soil profile, such as S1
  # category:                      # building category, such as C
  # system:                        # such as {x: concrete_frames, y: concrete_walls}
  # irregularities:                # [] if there are none

  # height is from Story Definitions, Height
  # weight is from Mass Summary by Story, UX
  # stiffness is from Story Stiffness, Stiff X; Story Stiffness, Stiff Y
  # elastic_drift is from Diaphragm Max Over Avg Drifts, Max Drift
  # elastic_drift_avg is from Diaphragm Max Over Avg Drifts, Avg Drift
  # elastic_drift_cm is from Diaphragm Center Of Mass Displacements, UX; Diaphragm Center Of Mass Displacements, UY
  # elastic_displacement is from Story Max Over Avg Displacements, Maximum
  storeys:
    - height: 3.6 m                # PISO 1
      weight: 243.20492 tonf
      stiffness: {x: 31000 tonf/m, y: 88000 tonf/m}
      elastic_drift: {x: 0.000958, y: 0.000486}
      elastic_drift_avg: {x: 0.000887, y: 0.000392}
      elastic_drift_cm: {x: 0.00088666667, y: 0.0003925}
      elastic_displacement: {x: 0.3447 cm, y: 0.1752 cm}
    - height: 2.9 m                # PISO 2
      weight: 231.43694 tonf
      stiffness: {x: 34500 tonf/m, y: 74000 tonf/m}
      elastic_drift: {x: 0.0009, y: 0.000613}
      elastic_drift_avg: {x: 0.000841, y: 0.000507}
      elastic_drift_cm: {x: 0.00083793103, y: 0.00050517241}
      elastic_displacement: {x: 0.6016 cm, y: 0.3482 cm}
    - height: 2.9 m                # PISO 3
      weight: 231.43694 tonf
      stiffness: {x: 30800 tonf/m, y: 58000 tonf/m}
      elastic_drift: {x: 0.00072, y: 0.000574}
      elastic_drift_avg: {x: 0.000679, y: 0.000482}
      elastic_drift_cm: {x: 0.00066827586, y: 0.00047448276}
      elastic_displacement: {x: 0.8014 cm, y: 0.5062 cm}
    - height: 2.9 m                # ÁTICO
      weight: 168.67438 tonf
      stiffness: {x: 24600 tonf/m, y: 36000 tonf/m}
      elastic_drift: {x: 0.000423, y: 0.000456}
      elastic_drift_avg: {x: 0.000403, y: 0.000393}
      elastic_drift_cm: {x: 0.00038448276, y: 0.00036965517}
      elastic_displacement: {x: 0.9109 cm, y: 0.6178 cm}

  # period is from Modal Participating Mass Ratios, Period
  # mass_ratio is from Modal Participating Mass Ratios, UX; Modal Participating Mass Ratios, UY
  modes:
    - period: 0.465 s              # 1
      mass_ratio: {x: 0.8953, y: 0}
    - period: 0.307 s              # 2
      mass_ratio: {x: 0, y: 0.8397}
    - period: 0.212 s              # 3
      mass_ratio: {x: 0, y: 0}
    - period: 0.172 s              # 4
      mass_ratio: {x: 0.0828, y: 0}
    - period: 0.125 s              # 5
      mass_ratio: {x: 0, y: 0.1069}
    - period: 0.115 s              # 6
      mass_ratio: {x: 0.0171, y: 0}
    - period: 0.092 s              # 7
      mass_ratio: {x: 0.0048, y: 0}
    - period: 0.084 s              # 8
      mass_ratio: {x: 0, y: 0.0373}
    - period: 0.074 s              # 9
      mass_ratio: {x: 0, y: 0}

  # period is from Modal Participating Mass Ratios, Period
  # The factor 0.85 for the stiffness of non-structural elements has not been applied.
  period: {x: 0.465 s, y: 0.307 s}

  # V_dynamic is from Story Forces, VX; Story Forces, VY
  V_dynamic: {x: 98.9472 tonf, y: 124.3196 tonf}
