# A company's own pack: one stricter limit, one advisory rule made binding, and one new rule.
pack: house-rules
version: 1.0.0
title: House rules for steel parts
extends: [standard]

parameters:
  fracture_factor: 1.6
  least_wall: {value: 3 mm, stricter: higher, symbol: t_min, about: Thinnest wall that the shop can weld}

overrides:
  fracture.plane-strain: {kind: requirement}

inputs:
  corrosion_allowance: {unit: mm, least: 0 mm, default: 1 mm, symbol: c, about: Metal lost over the design life}

rules:
  - id: house.wall
    kind: requirement
    title: The corroded wall is thick enough
    reference: The company's design standard, clause 4.2
    when: given(section.thickness)
    otherwise: The section has no thickness.
    let:
      corroded: {value: section.thickness - custom.corrosion_allowance, symbol: t_c, about: Wall after corrosion}
    require: corroded >= least_wall
    advice: Thicken the wall or clad it.
    examples:
      - {given: {section: {thickness: 4 mm}, custom: {corrosion_allowance: 2 mm}}, status: fail}
      - {given: {section: {thickness: 4 mm}}, status: pass, values: {corroded: 3 mm}}
