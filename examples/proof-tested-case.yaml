# A high-strength motor case. Surviving the proof test rules out cracks that inspection could miss.
part: {number: MC-600, revision: A, name: Motor case}

material:
  name: Ultra-high-strength steel
  source: Example values
  yield_strength: 1650 MPa
  fracture_toughness: 56 MPa√m
  fracture_toughness_max: 62 MPa√m

section: {bore: 600 mm, thickness: 8 mm}
load: {max: {pressure: 16 MPa}}

crack: {geometry: surface, aspect: 0.4}
inspection:
  proof_load: {pressure: 26 MPa}
