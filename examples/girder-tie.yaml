# A steel tie with an edge crack found at inspection: may it stay in service?
part: {number: TIE-200, revision: B, name: Girder tie}

material:
  name: Quenched and tempered steel
  source: Example values
  yield_strength: 900 MPa
  fracture_toughness: 55 MPa√m

section: {width: 200 mm, thickness: 20 mm}
load: {max: 400 kN}

crack: {geometry: edge, size: 24 mm}
inspection: {detectable_size: 5 mm}
