# Un caso para t@1, t@2. Complete lo que conozca y deje el resto en blanco.
title:
source:                        # De dónde provienen los datos
inputs:

  # Datos principales. Un resultado queda indeterminado mientras le falte uno que necesita.
  system:                      # Sistema estructural, un valor o {x: …, y: …}: frames, walls
  flaws:                       # flaws: [], o entre corchetes las que correspondan: frames, walls
  weight:                      # Peso: con su unidad, > 0 tonf
  storeys:                     # Pisos. Filas como esta, o un archivo: storeys.csv
  # - height:                  # Altura de entrepiso: con su unidad, > 0 m
  #   stiffness:               # stiffness, un valor o {x: …, y: …}: con su unidad, > 0 tonf/m
  #   strength:                # Resistencia al corte: con su unidad, > 0 tonf

  # Otros datos.
  share:                       # share: número 0..1
  isolated:                    # isolated: sí o no. En blanco: no
  town:                        # town: texto
  period:                      # period, un valor o {x: …, y: …}: con su unidad, > 0 s
  members:                     # members. Filas como esta, o un archivo: members.csv
  # - floor:                   # floor: el número de una fila de storeys

for:                          # Estos significan algo distinto en cada edición
  t@1:
    zone:                      # Zona sísmica: entero 1..3
  t@2:
    zone:                      # Zona sísmica: entero 1..4
