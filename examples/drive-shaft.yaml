# A rotating shaft at a bearing shoulder: bending reverses once a turn, under a steady torque.
# The fatigue strength is estimated from the tensile strength and lowered by Marin's factors.
part: {number: SH-4410, revision: C, name: Conveyor drive shaft}

material:
  name: 42CrMo4, quenched and tempered
  source: Illustrative values
  yield_strength: 650 MPa
  tensile_strength: 900 MPa
  fatigue_strength_estimate: steel

section: {diameter: 60 mm}
notch: {kt: 1.9, q: 0.88}

fatigue:
  marin: {edition: 11, finish: ground, loading: combined, reliability: 0.99}

load:
  max: {xx: 62 MPa, xy: 48 MPa}
  min: {xx: -62 MPa, xy: 48 MPa}

service: {cycles: 4e8, temperature: 60 degC}

cases:
  - name: bearing shoulder
  - name: keyway
    notch: {kt: 2.2}
    fatigue: {marin: {finish: machined}}
    load: {max: {xx: 48 MPa}, min: {xx: -48 MPa}}
