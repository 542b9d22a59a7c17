title: Five storeys, with walls along x and frames along y
source: An invented building.
inputs:
  zone: 4
  soil: S1
  category: C
  system: {x: concrete_walls, y: concrete_frames}
  irregularities: []
  height: 15 m
  weight: 1200 tonf
