parameters:
  yield_factor: {value: 1, stricter: higher, symbol: n_y, about: Least factor on yield (a house value)}

rules:
  - id: strength.yield
    kind: requirement
    title: The section does not yield
    reference: First yield of the nominal section; von Mises's criterion for multiaxial stress
    when: given(load.max) or spectrum_given() or given(preload)
    otherwise: The spec gives no load or preload.
    let:
      stress:
        about: Peak nominal stress
        symbol: S
        value: >-
          (max(peak_stress(), preload.initial) if given(preload) else peak_stress())
          if given(load.max) or spectrum_given() else preload.initial
      safety_factor: {value: material.yield_strength / stress, symbol: n, about: Safety factor on yield}
    require: safety_factor >= yield_factor
    notes:
      - when: given(preload) and (given(load.max) or spectrum_given())
        say: The preload is not added to the load, here or in fatigue. Give the load as the whole stress, preload included.
      - when: given(service.repeats) and given(load.max) and not given(load.min)
        say: service.repeats is not used. Without load.min the load is static, and fatigue is not assessed.
    advice: Enlarge the section, lower the load, or choose a stronger material.
    examples:
      - about: 355 / 354
        given: {material: {yield_strength: 355 MPa}, load: {max: 354 MPa}}
        status: pass
        values: {safety_factor: 1.002825}
      - about: Exactly at yield
        given: {material: {yield_strength: 355 MPa}, load: {max: 355 MPa}}
        status: pass
      - about: Compression yields too
        given: {material: {yield_strength: 355 MPa}, load: {max: 10 MPa, min: -356 MPa}}
        status: fail
        values: {safety_factor: 0.997191}
      - about: Pure shear yields at Sy / √3
        given: {material: {yield_strength: 355 MPa}, load: {max: {xy: 206 MPa}}}
        status: fail
        values: {stress: 356.802 MPa}
      - about: A preload alone
        given: {material: {yield_strength: 640 MPa}, preload: {initial: 650 MPa}}
        status: fail
      - about: The greater of a preload and a load
        given: {material: {yield_strength: 640 MPa}, preload: {initial: 500 MPa}, load: {max: 100 MPa}}
        status: pass
        values: {safety_factor: 1.28}
      - {given: {load: {max: 100 MPa}}, status: incomplete}
      - {given: {material: {yield_strength: 355 MPa}}, status: not-applicable}

  - id: material.temperature
    kind: validity
    title: The material data hold at the service temperature
    reference: >-
      A house band, from 30 K below to 100 K above the temperature of the data: toughness falls with cold,
      and strength with heat (E. J. Hearn, Mechanics of Materials 2, chapter 11)
    when: given(service.temperature)
    otherwise: The spec gives no service temperature.
    let:
      offset:
        value: service.temperature - material.temperature
        symbol: ΔT
        about: Service temperature above that of the data
    require: offset <= quantity('100 K') if offset >= 0 else -offset <= quantity('30 K')
    advice: Give strengths and toughness measured at the service temperature, and state it as material.temperature.
    examples:
      - {given: {service: {temperature: -10 degC}}, status: pass, values: {offset: -30 K}}
      - {given: {service: {temperature: -10.5 degC}}, status: invalid}
      - {given: {service: {temperature: 120 degC}}, status: pass, values: {offset: 100 K}}
      - {given: {service: {temperature: 120.5 degC}}, status: invalid}
      - {given: {material: {temperature: 550 degC}, service: {temperature: 600 degC}}, status: pass}
      - {given: {material: {temperature: 550 degC}}, status: not-applicable}
