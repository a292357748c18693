# A cracked link whose load, toughness and crack size all scatter: how likely is it to break?
part: {number: LNK-310, revision: A, name: Hoist link}
rules: [reliability]

material:
  name: Quenched and tempered steel
  source: Example values
  yield_strength: {distribution: lognormal, mean: 1000 MPa, sd: 40 MPa}
  fracture_toughness: {distribution: weibull, shape: 4, scale: 55 MPa√m, location: 20 MPa√m}

section: {width: 120 mm, thickness: 30 mm}
load:
  max: {distribution: normal, mean: 540 kN, sd: 55 kN}

crack:
  geometry: edge
  size: {distribution: lognormal, mean: 5 mm, sd: 1.2 mm}

reliability: {samples: 100000, seed: 1}
