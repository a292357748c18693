part: {number: LUG-12, revision: A, name: Lifting lug}
rules: [pack.yaml]
parameters: {fatigue_factor: 2}
exclusions: {growth.small-crack: The data are from short cracks}
custom: {corrosion_allowance: 2 mm}

material:
  yield_strength: 690 MPa
  tensile_strength: 790 MPa
  fracture_toughness: 50 MPa√m
  sn_curve: {stress: amplitude, points: [[550 MPa, 1500], [300 MPa, 1e6]]}
  growth: {law: paris, C: 6.9e-12, m: 3, rate_unit: m/cycle, k_unit: MPa√m}

section: {width: 120 mm, thickness: 20 mm}
load:
  history: {file: gauge.csv, column: stress, unit: MPa}
service: {repeats: 2000}
crack: {geometry: edge, size: 3 mm}
inspection: {detectable_size: 2 mm}

cases:
  - {name: as built}
  - {name: repaired, crack: {size: 5 mm}}
