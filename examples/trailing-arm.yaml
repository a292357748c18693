# A forged suspension arm. Its life is a strain-gauge record of rough road, repeated, and some kerb strikes.
# The record is synthetic: filtered noise with two potholes.
part: {number: TA-2207, revision: A, name: Trailer suspension arm}

material:
  name: Forged microalloyed steel
  source: Illustrative values
  yield_strength: 560 MPa
  tensile_strength: 850 MPa
  elastic_modulus: 207 GPa
  sn_curve:
    stress: amplitude
    points: [[680 MPa, 2e3], [510 MPa, 5e4], [380 MPa, 2e6]]
    endurance_limit: 380 MPa
    scatter: 0.18                 # standard deviation of log10 N
  strain_life:
    {strength_coefficient: 1350 MPa, strength_exponent: -0.085, ductility_coefficient: 0.55, ductility_exponent: -0.6}

notch: {kt: 1.6, q: 0.85}
fatigue: {mean_stress: goodman, survival: 0.99, factors: {finish: 0.8}}

duty:
  - name: rough road
    load:
      history: {file: trailing-arm-gauge.csv, column: stress, unit: MPa, scale: 1.35}   # from the gauge to the critical section
    service: {repeats: 200000}
  - name: kerb strikes
    load: {max: 255 MPa, min: -110 MPa}
    service: {cycles: 2000}
