# A stud of a steam valve's bonnet. Creep relaxes its preload, and the gasket must stay tight until the overhaul.
part: {number: ST-0934, revision: B, name: Valve bonnet stud}

material:
  name: Chromium-molybdenum-vanadium bolting steel
  source: Illustrative values
  temperature: 500 degC
  yield_strength: 420 MPa
  elastic_modulus: 175 GPa
  creep_rate:
    rate: 2e-8 1/h
    stress: 150 MPa
    temperature: 500 degC
    exponent: 4.5
    activation_energy: 340 kJ/mol
    primary_strain: 0.015 %

preload: {initial: 260 MPa, minimum: 100 MPa}
service: {temperature: 505 degC, duration: 3 year}
