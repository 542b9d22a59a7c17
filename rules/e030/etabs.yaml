# Which ETABS table and column feeds each input of E.030. docs/etabs.md explains the keys.
# Of several sources, the first that has values is used.

directions: {x: X, y: Y}

blanks:
  - {input: zone, en: "or give department, province and district", es: "o indique department, province y district"}
  - {input: soil, en: "soil profile, such as S1", es: "perfil de suelo, como S1"}
  - {input: category, en: "building category, such as C", es: "categoría de la edificación, como C"}
  - {input: system, en: "such as {x: concrete_frames, y: concrete_walls}", es: "como {x: concrete_frames, y: concrete_walls}"}
  - {input: irregularities, en: "[] if there are none", es: "[] si no hay ninguna"}

storeys:
  list: storeys
  fields:
    - input: height
      unit: m
      from:
        - {take: storey_height}

    - input: weight
      unit: tonf
      positive: true
      from:
        - {table: Mass Summary by Story, column: UX, take: weight}
        - {table: Assembled Point Masses, column: UX, where: {Point: All}, take: weight}
        - table: Centers Of Mass And Rigidity
          column: Mass X
          take: weight
          warning: &diaphragms_only
            en: The weights lack any mass outside the diaphragms. Export Mass Summary by Story to have it all.
            es: A los pesos les falta la masa que queda fuera de los diafragmas. Exporte Mass Summary by Story para tenerla toda.
        - {table: Mass Summary by Diaphragm, column: Mass X, take: weight, warning: *diaphragms_only}

    - input: stiffness[d]
      unit: tonf/m
      positive: true
      from:
        - {table: Story Stiffness, column: "Stiff {d}"}

    - input: elastic_drift[d]
      from:
        - {table: Diaphragm Max Over Avg Drifts, column: Max Drift}
        - {table: Story Max Over Avg Drifts, column: Max Drift, over_height: true}
        - {table: Story Drifts, column: Drift}
        - {table: Story Drifts, column: "Drift {d}"}

    - input: elastic_drift_avg[d]
      from:
        - {table: Diaphragm Max Over Avg Drifts, column: Avg Drift, at_greatest: Max Drift}
        - {table: Story Max Over Avg Drifts, column: Avg Drift, at_greatest: Max Drift, over_height: true}

    - input: elastic_drift_cm[d]
      from:
        - table: Diaphragm Center Of Mass Displacements
          column: U{d}
          take: less_storey_below
          over_height: true
          spectrum_warning:
            en: The drift at the centre of mass is a difference of peak displacements, which understates it in a spectrum case.
            es: La distorsión en el centro de masas es una resta de desplazamientos máximos, que la subestima en un caso espectral.

    - input: elastic_displacement[d]
      unit: cm
      from:
        - {table: Story Max Over Avg Displacements, column: Maximum, take: less_base}

modes:
  list: modes
  fields:
    - input: period
      unit: s
      from:
        - {table: Modal Participating Mass Ratios, column: Period}

    - input: mass_ratio[d]
      from:
        - {table: Modal Participating Mass Ratios, column: "U{d}"}

building:
  - input: period[d]
    unit: s
    positive: true
    comment:
      en: The factor 0.85 for the stiffness of non-structural elements has not been applied.
      es: No se ha aplicado el factor 0.85 por la rigidez de los elementos no estructurales.
    from:
      - {table: Modal Participating Mass Ratios, column: Period, at_greatest: "U{d}"}

  - input: V_dynamic[d]
    unit: tonf
    positive: true
    spectrum_only: true
    from:
      - {table: Story Forces, column: "V{d}", where: {Location: Bottom}}
      - {table: Base Reactions, column: "F{d}"}
