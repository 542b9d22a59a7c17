# The tables that ETABS exports, from version 9 on. Names match whole, without regard to case or spaces.
#   titles   the first is the table's name; the rest are what other versions and sheet names call it
#   keys     heads without which its rows mean nothing ("case" is any of the heads of a load case)
#   numbers  the columns that can be read, with what they measure
#   marks    heads that, with the keys, identify it where it has no title and no telling name
#   others   heads that it may also have

tables:
  - titles: [Story Definitions, Story Data]
    role: storeys
    keys: [Story]
    numbers: {Height: length}
    marks: [Height]
    others: [Elevation, Master Story, Similar To, Splice Story]

  - titles: [Mass Summary by Story]
    role: ends_with_base
    keys: [Story]
    numbers: {UX: mass, UY: mass}
    marks: [UX]
    others: [UZ]

  - titles: [Assembled Point Masses]
    role: ends_with_base
    keys: [Story, Point]
    numbers: {UX: mass, UY: mass}
    marks: [UX]
    others: [UZ, RX, RY, RZ, X, Y, Z]

  - titles: [Centers Of Mass And Rigidity, Center Mass Rigidity]
    keys: [Story]
    numbers: {Mass X: mass, Mass Y: mass, Cum Mass X: mass}
    marks: [Mass X, XCM]
    others: [Diaphragm]

  - titles: [Mass Summary by Diaphragm]
    keys: [Story]
    numbers: {Mass X: mass, Mass Y: mass}
    marks: [Mass X, X Mass Center]
    others: [Diaphragm]

  - titles: [Story Forces, Story Shears]
    keys: [Story, case, Location]
    numbers: {P: force, VX: force, VY: force}
    marks: [VX, VY]
    others: [T, MX, MY]
    shear: V{d}

  - titles: [Base Reactions]
    keys: [case]
    numbers: {FX: force, FY: force, FZ: force}
    marks: [FX, FY]
    others: [MX, MY, MZ, X, Y, Z]
    shear: F{d}

  - titles: [Story Stiffness]
    keys: [Story, case]
    numbers: {Stiff X: stiffness, Stiff Y: stiffness, Shear X: force, Shear Y: force, Drift X: length, Drift Y: length}
    marks: [Stiff X, Stiff Y]
    shear: Shear {d}

  - titles: [Story Drifts]
    keys: [Story, case]
    numbers: {Drift: ratio, Drift X: ratio, Drift Y: ratio, Z: length}
    marks: [Direction, Z]
    others: [Label, Point, X, Y]
    sway: Drift

  - titles: [Story Max Over Avg Drifts]
    keys: [Story, case, Direction]
    numbers: {Max Drift: length, Avg Drift: length}
    marks: [Max Drift, Avg Drift]
    others: [Ratio, Label, Z]
    sway: Max Drift

  - titles: [Diaphragm Max Over Avg Drifts]
    keys: [Story, case, Direction]
    numbers: {Max Drift: ratio, Avg Drift: ratio, Z: length}
    marks: [Max Drift, Avg Drift]
    others: [Ratio, Label]
    sway: Max Drift

  - titles: [Story Max Over Avg Displacements, Story Max Over Avg Disp]
    keys: [Story, case, Direction]
    numbers: {Maximum: length, Average: length}
    marks: [Maximum, Average]
    others: [Ratio]
    sway: Maximum

  - titles: [Diaphragm Center Of Mass Displacements, Diaphragm CM Displacements]
    keys: [Story, case]
    numbers: {UX: length, UY: length, Z: length}
    marks: [Diaphragm, UX, UY, Point]
    others: [UZ, RX, RY, RZ, X, Y]
    sway: U{d}

  - titles: [Modal Participating Mass Ratios]
    role: modes
    keys: []
    numbers: {Period: time, UX: share, UY: share, UZ: share}
    marks: [Period, UX, UY, Sum UX]
    others: [Case, Mode, RX, RY, RZ]

# Other heads for the same column.
aliases:
  Story: [Name]
  Location: [Loc]
  Direction: [Item]
  Load Case: [Load Case/Combo]
  Stiff X: [Stiffness X]
  Stiff Y: [Stiffness Y]
  Cum Mass X: [Cumulative X]
  Z: [Max Loc Z]

# Heads that give away an untitled table as a look-alike of one above.
foreign: [Pier, Spandrel, Column, Beam, Brace, Joint, Unique Name, Modal Mass, Modal Stiff]

# Each unit in SI. A mass may also be a force times s² over a length, and a stiffness is a force over a length.
units:
  length: {m: 1, cm: 0.01, mm: 0.001, ft: 0.3048, in: 0.0254}
  time: {sec: 1, s: 1}
  force: {N: 1, kN: 1000, kgf: 9.80665, tonf: 9806.65, lb: 4.4482216152605, kip: 4448.2216152605}
  mass: {kg: 1, ton: 1000}

# How version 9 and engineers name a force where no mass can be meant.
forces: {t: tonf, tn: tonf, ton: tonf, kg: kgf, lbf: lb, kips: kip}
