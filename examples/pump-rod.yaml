# A small buried crack at a high cycle count, on the Kitagawa diagram. The material values are illustrative.
part: {number: ROD-77, revision: A, name: Pump rod with an inclusion}

material:
  name: Forged alloy steel
  source: Illustrative values; Barsom's growth constants for ferritic-pearlitic steels
  yield_strength: 620 MPa
  tensile_strength: 800 MPa
  fracture_toughness: 90 MPa√m
  fatigue_strength: 320 MPa
  growth: {law: paris, C: 6.9e-12, m: 3, rate_unit: m/cycle, k_unit: MPa√m, threshold: 6 MPa√m}

section: {diameter: 80 mm}
crack: {geometry: penny, size: 0.2 mm}
load: {max: 450 kN, min: 45 kN}
service: {cycles: 5e6}
