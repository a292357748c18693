# A welded vessel with a surface crack at the bore, beside a stress-relieved seam. Would it leak before it bursts?
part: {number: RCV-1200, revision: C, name: Air receiver shell}
rules: [pressure]

material:
  name: Normalised pressure-vessel steel
  source: Example values
  yield_strength: 355 MPa
  tensile_strength: 510 MPa
  elastic_modulus: 207 GPa
  toughness_curve:
    points: [[-40 degC, 60 MPa√m], [0 degC, 110 MPa√m], [20 degC, 150 MPa√m]]

section: {bore: 1200 mm, thickness: 14 mm}
load: {max: {pressure: 25 bar}}
service: {temperature: 5 degC}

crack: {geometry: surface, aspect: 0.33, residual_stress: 70 MPa}
inspection: {detectable_size: 3 mm}
