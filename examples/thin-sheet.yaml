# A thin, tough skin panel. LEFM alone sends it to review, since the plastic zone is a quarter of the crack;
# the failure assessment diagram gives it a verdict.
part: {number: PNL-310, revision: A, name: Skin panel}
rules: [elastic-plastic]

material:
  name: Aluminium alloy sheet
  source: Example values
  yield_strength: 350 MPa
  tensile_strength: 470 MPa
  elastic_modulus: 73 GPa
  fracture_toughness: 60 MPa√m
  yield_plateau: false

section: {width: 400 mm, thickness: 2 mm}
load: {max: 245 MPa}

crack: {geometry: centre}
inspection: {detectable_size: 4 mm}
