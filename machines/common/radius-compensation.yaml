# yaml-language-server: $schema=../../schemas/part.schema.json
# Cutter radius compensation as the Fanuc family has it. It builds on tool-offsets.yaml.
# A control with other corners or checks gives its own applyCompensation.
# Faults: compensationOnArc, noCrossing, interference, planeChanged, arcOffCircle.

include: [warnings/compensation.yaml]
overrides: { routines: [offsetWritten], rules: [compensationLeftOn] }

groups:
  radiusMode: { title: Cutter radius compensation, initial: G40 }

state:
  compensating: { title: Whether the tool is offset in the plane, initial: false }
  compensationCount: { title: How often compensation has been switched on, initial: 0 }

formulas:
  compensatesInPlane:
    title: Whether the modes call for an offset
    value: mode.radiusMode != G40 and radiusNumber != 0
  compensationSide: "not compensating ? 'none' : mode.radiusMode == G41 ? 'left' : 'right'"
  stepsAsideAlone: { title: Whether a block with no axis word starts or cancels the offset by itself, value: false }
  isStraight: mode.motion == G00 or mode.motion == G01
  firstPart:
    title: "I, J or K along the plane's first axis"
    value: "mode.plane == G17 ? word.I : mode.plane == G18 ? word.K : word.J"
  secondPart:
    title: The same along its second
    value: "mode.plane == G17 ? word.J : mode.plane == G18 ? word.I : word.K"
  hasVector:
    title: Whether I, J and K give a direction for compensation in this block
    value: >-
      given(I, J, K) and isStraight and movesOnAxisWords and not taken.I and not taken.J
      and hypot(firstPart, secondPart) > 0
  vectorFactor:
    title: What makes that direction as long as the radius
    value: "toolRadius(radiusNumber) / hypot(firstPart, secondPart)"

routines:
  applyCompensation:
    title: Puts the side and the radius into effect
    steps:
      - compensation:
          side: compensationSide
          radius: toolRadius(radiusNumber)
          label: "'D' + radiusNumber"
          activation: compensationCount
          startWaits: true
          outside: clipped
          alongTangents: true
          sharpest: 1
          lookPast: 1
          interference: alarm
  offsetWritten:
    steps:
      - if: compensating
        then: [{ call: applyCompensation }]

rules:
  radiusNumber:
    title: The offset number D holds until the next D
    on: [D]
    stage: coordinates
    steps:
      - call: { checkOffsetNumber: { n: word.D } }
      - set: { radiusNumber: word.D }
  radiusCompensation:
    title: G40, G41, G42 or a new D changes the radius compensation
    on: [radiusMode, D]
    when: compensating or compensatesInPlane
    stage: prepare
    steps:
      - let: { was: compensating }
      - set: { compensating: compensatesInPlane, compensationCount: "compensationCount + (was ? 0 : 1)" }
      - call: applyCompensation
      - if: given(G40) and hasVector
        then:
          - say: I and J give the wall that the last move runs up to.
            set: { blockOffset: { heading: { first: firstPart, second: secondPart } } }
      - if: compensating and given(radiusMode) and hasVector and not (given(I) and given(J) and given(K))
        then:
          - let: { factor: "mode.radiusMode == G41 ? vectorFactor : -vectorFactor" }
          - say: The move ends square to I and J.
            set: { blockOffset: { vector: { first: -secondPart * factor, second: firstPart * factor } } }
      - if: given(axes) or given(I, J, K) and not hasVector
        then: [{ return: null }]
      - if: blockOffset != null or stepsAsideAlone and compensating != was
        then: [{ call: { moveStraight: { by: {}, offset: blockOffset } } }]
  endOfBlockOffset:
    title: A compensation vector or a corner arc holds for one block
    on: [radiusMode, G38, G39]
    stage: afterMotion
    steps:
      - set: { blockOffset: null }
  stopEndsLookAhead:
    title: Radius compensation does not read ahead past M00 or M01
    on: [M00, M01]
    during: [G41, G42]
    when: compensating
    stage: afterMotion
    steps:
      - rapid: { by: {}, offset: { endsLookAhead: true } }
  compensationLeftOn: { when: radiusNumber != 0 }

conflicts:
  planeUnderCompensation:
    title: The working plane cannot change under radius compensation
    codes: [plane]
    during: [G41, G42]
    when: mode.plane != previous.plane and previous.radiusMode != G40 and radiusNumber != 0
    alarm: planeChanged

handlers:
  offsetStartsOnArc: compensationOnArc
  offsetEndsOnArc: compensationOnArc
  offsetsDoNotCross: noCrossing
  interference: interference
  offsetArcTooSmall: []
  offsetOffCircle:
    - require:
        - that: detail.error <= arcTolerance
          else: arcOffCircle
          cause: "compensation leaves the tool {round(detail.error, 3)} mm off the circle"
  lookAheadLost:
    - if: detail.resumes
      then: [{ warn: lookAheadLost }]

codes:
  G40:
    title: End of radius compensation
    group: radiusMode
    note: It ends radius compensation. The next move takes the tool's centre back to the programmed point.
    words:
      I: "Direction of the wall that the last compensated move runs up to, along X"
      J: "Direction of the wall that the last compensated move runs up to, along Y"
  G41:
    title: Radius compensation, tool to the left of the contour
    group: radiusMode
    note: The tool runs to the left of the programmed contour, by the radius that is stored under D.
    words: &compensationWords
      D: Offset number
      I: "A direction that the move ends square to, along X"
      J: "A direction that the move ends square to, along Y"
    example:
      setup: { offsets: { 1: 4 } }
      program: |
        G90 G17 G00 X-15. Y-15.
        G01 G41 X0. Y0. D1 F400.
        Y30.
        G02 X10. Y40. R10.
        G01 X60.
        X35. Y0.
        X0.
        G40 X-15. Y-15.
        M30
  G42:
    title: "Radius compensation, tool to the right of the contour"
    note: The tool runs to the right of the programmed contour, by the radius that is stored under D.
    group: radiusMode
    words: *compensationWords
  G38:
    title: Keep the offset vector to the end of this move
    note: This move keeps the offset that the tool had at its start, whatever its own direction.
    stage: prepare
    steps:
      - set: { blockOffset: { kept: true } }
  G39:
    title: Round the next corner
    note: The tool goes round the next corner on an arc of its own radius.
    stage: prepare
    words: { I: Direction of the next move along X, J: Direction of the next move along Y }
    steps:
      - set: { blockOffset: { round: "'outside'" } }
      - if: compensating and not given(axes)
        then:
          - rapid: { by: {}, offset: { round: outside, heading: { first: firstPart, second: secondPart } } }

warnings:
  lookAheadLost:
    message: Compensation cannot see the next move from here, and the tool may cut into the corner
    remedy: Put fewer blocks between the two moves, or start compensation after them.
