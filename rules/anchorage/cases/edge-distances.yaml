title: The least edge distance of every size of bolt
source: Invented; computed from the provisions.
inputs:
  fixings:
    - {diameter: 16 mm}
    - {diameter: 20 mm}
    - {diameter: 22 mm}
    - {diameter: 24 mm}
    - {diameter: 27 mm}
    - {diameter: 30 mm}
    - {diameter: 36 mm}
    - {diameter: 12 mm}
    - {diameter: 12.7 mm}
    - {diameter: 15.875 mm}
    - {diameter: 17 mm}
    - {diameter: 19.05 mm}
    - {diameter: 21 mm}
    - {diameter: 22.225 mm}
    - {diameter: 23 mm}
    - {diameter: 25.4 mm}
    - {diameter: 28.575 mm}
    - {diameter: 29 mm}
    - {diameter: 31.75 mm}
    - {diameter: 33 mm}
    - {diameter: 40 mm}
expect:
  anchorage@nsr10:
    min_edge[1]: 22.00 mm
    min_edge[2]: 26.00 mm
    min_edge[3]: 28.00 mm
    min_edge[4]: 30.00 mm
    min_edge[5]: 34.00 mm
    min_edge[6]: 38.00 mm
    min_edge[7]: 46.00 mm
    min_edge[8]: 19.10 mm
    min_edge[9]: 19.10 mm
    min_edge[10]: 22.20 mm
    min_edge[11]: 25.40 mm
    min_edge[12]: 25.40 mm
    min_edge[13]: 28.60 mm
    min_edge[14]: 28.60 mm
    min_edge[15]: 31.80 mm
    min_edge[16]: 31.80 mm
    min_edge[17]: 38.10 mm
    min_edge[18]: 41.30 mm
    min_edge[19]: 41.30 mm
    min_edge[20]: 41.25 mm
    min_edge[21]: 50.00 mm
  anchorage@popayan:
    min_edge[1]: 22.00 mm
    min_edge[2]: 26.00 mm
    min_edge[3]: 28.00 mm
    min_edge[4]: 30.00 mm
    min_edge[5]: 34.00 mm
    min_edge[6]: 38.00 mm
    min_edge[7]: 46.00 mm
    min_edge[8]: 19.10 mm
    min_edge[9]: 19.10 mm
    min_edge[10]: 22.20 mm
    min_edge[11]: 25.40 mm
    min_edge[12]: 25.40 mm
    min_edge[13]: 28.60 mm
    min_edge[14]: 28.60 mm
    min_edge[15]: 31.80 mm
    min_edge[16]: 31.80 mm
    min_edge[17]: 38.10 mm
    min_edge[18]: 41.30 mm
    min_edge[19]: 41.30 mm
    min_edge[20]: 41.25 mm
    min_edge[21]: 50.00 mm
