# The worked example that the workbench opens on, and its rule sets, the baseline first.
case: e030/cases/five-storeys.yaml
title: Five storeys of flats in Lima
title es: Edificio de viviendas de cinco pisos en Lima
sets: [e030@2018, e030@2026]
