# A toughness test on a compact specimen: is the result a valid KIc?
part: {number: CT-07, name: Compact specimen from plate 4471}
rules: [toughness-test]

material: {name: High-strength aluminium alloy, source: Example values, yield_strength: 505 MPa}
section: {width: 50 mm, thickness: 25 mm}
crack: {geometry: compact, size: 25.4 mm}

custom: {test_load: 16.4 kN, peak_load: 17.1 kN}
