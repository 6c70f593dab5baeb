# yaml-language-server: $schema=../../schemas/part.schema.json
# Tool length, radius compensation in the plane, and the feed at its corners.

overrides:
  groups: [lengthMode, radiusMode]
  formulas: [toolOffset, lengthMovesAtOnce, keepsLengthNow, compensatesInPlane, stepsAsideAlone, firstPart, secondPart,
    lengthAxis]
  routines: [moveStraight, reachedReference, storeToolOffset, applyCompensation]
  rules: [powerOnDiameters, toolLength, radiusNumber, radiusCompensation, stopEndsLookAhead, compensationLeftOn]
  conflicts: [planeUnderCompensation]
  codes: [G38, G39]

parameters:
  "1037":
    name: memoryType
    title: "Type of tool offset memory: 1 has one value for both H and D, 2 has length, radius and the wear of each"
    section: "12.1.1"
    default: 2
    choices: [1, 2]
  "1080": { name: alwaysAlongZ, title: Tool length and drilling are always along Z, section: "12.2", choices: [0, 1] }
  "1247/0":
    name: lengthWaits
    title: G43, G44 and G49 with no axis word move nothing, and the length is taken up at the next move of its axis
    section: "12.2"
    choices: [0, 1]
  "8157":
    name: typeB
    title: Radius compensation starts and ends as type B, going round an outside corner
    section: "12.3.1"
    choices: [0, 1]
  "8117":
    name: offsetsAreDiameters
    title: Radius offsets are keyed in as diameters
    section: "12.3.9"
    choices: [0, 1]
  "8102":
    name: avoidsInterference
    title: Radius compensation steers round interference, and raises P153 only where it cannot
    section: "12.3.8"
    footing: reading
    note: >-
      The control also refuses an avoidance whose vectors meet at over 90 degrees. Which vectors those are is not
      established, so that alarm is not raised.
    choices: [0, 1]
  "8103":
    name: skipsInterference
    title: Radius compensation does not check for interference
    section: "12.3.8"
    choices: [0, 1]
  "1241/1":
    name: checksStartUp
    title: The interference check covers the start-up of radius compensation too
    section: "12.3.8"
    choices: [0, 1]
  "8007":
    name: cornerPercent
    title: The share of the feed that G62 leaves before an inside corner
    section: "7.15"
    unit: per cent
    range: [0, 100]
    timesCodes: [G62]
  "8008":
    name: cornerAngle
    title: G62 slows only inside corners that are sharper than this angle
    section: "7.15"
    unit: degrees
    range: [0, 180]
  "8009":
    name: cornerZone
    title: The length before an inside corner that G62 slows, along the path of the tool's centre
    section: "7.15"
    footing: reading
    unit: mm
    range: [0, 99999.999]
  "19418":
    name: leastArcPercent
    title: The least share of the feed on an arc with the tool inside it; with 0 or 100 such arcs are not slowed
    section: "7.15.2"
    unit: per cent
    range: [0, 100]
  "19420":
    name: slowsArcsOnlyInG62
    title: Arcs with the tool inside them are slowed only in G62
    section: "7.15.2"
    footing: reading
    choices: [0, 1]
  "19421":
    name: slowsCircleCutting
    title: The circles of G12 and G13 are slowed like other arcs with the tool inside them
    section: "7.15.2"
    choices: [0, 1]

groups:
  lengthMode: { section: "12.2" }
  radiusMode: { section: "12.3" }

state:
  sparesCircle: { title: Whether this block cuts a circle that keeps its feed, initial: false }
  keyedAsDiameters: { title: "The value of #8117 when compensation began" }

formulas:
  toolOffset:
    value: >-
      toolOffsets[n][part] ?? (memoryType == 1 and part in ['length', 'radius']
      ? toolOffsets[n].length ?? toolOffsets[n].radius : null) ?? 0
  lengthMovesAtOnce: { value: not lengthWaits and not switchesTipControl }
  keepsLengthNow: { value: "given(G49) and given(G28, G30) and returnsLengthAxis()" }
  compensatesInPlane: { value: mode.radiusMode != G40 and radiusNumber != 0 and not inSpace }
  stepsAsideAlone: { value: true }
  firstPart: { value: "word[centerLetters[0]]" }
  secondPart: { value: "word[centerLetters[1]]" }
  lengthAxis: { value: "alwaysAlongZ or liesAlongTool(mode.lengthMode) ? Z : namedLengthAxis()" }
  onInterference:
    title: What the control does when the compensated tool would cut into the contour
    section: "12.3.8"
    columns:
      - { title: "#8103", value: skipsInterference }
      - { title: "#8102", value: avoidsInterference }
      - { title: On an involute, value: isInvolute }
    rows:
      - [1,   any, any,   "'ignore'"]
      - [0,   1,   false, "'avoid'"]
      - [any, any, any,   "'alarm'"]
  slowsCorners: >-
    mode.cutting == G62 and cornerPercent > 0 and cornerPercent < 100 and cornerAngle > 0 and cornerAngle < 180
    and cornerZone > 0 and bitAnd(suppressed, 2) == 0
  slowsArcs: >-
    leastArcPercent > 0 and leastArcPercent < 100 and (mode.cutting == G62 or not slowsArcsOnlyInG62)
    and not sparesCircle and not accurateByG08

routines:
  namedLengthAxis:
    title: "Gives the axis that the block names, K before J before I, or else Z"
    steps:
      - for: { axis: [basicK, parallelK, basicJ, parallelJ, basicI, parallelI] }
        do:
          - if: axis in axes and word[axis] != null
            then: [{ return: axis }]
      - return: Z
  moveStraight:
    steps:
      - if: mode.motion == G00
        then: [{ rapid: { by: by, feed: rapidFeed, offset: offset } }]
        else: [{ linear: { by: by, feed: cuttingFeed(), offset: offset } }]
  returnsLengthAxis:
    title: Gives whether the block names an axis that has a length
    steps:
      - for: { axis: toolLengths }
        do:
          - if: toolLengths[axis] != null and word[axis] != null
            then: [{ return: true }]
      - return: false
  reachedReference:
    section: "12.2"
    footing: reading
    note: A return cancels the length only of the axes that it moves. G30 and G30.1 to G30.6 are taken to act as G28.
    steps:
      - call: { noteLengthLeftOut: { named: named } }
      - let: { remains: false }
      - for: { axis: toolLengths }
        do:
          - if: toolLengths[axis] != null and (axis in named or mode.lengthMode == G49)
            then: [{ call: { dropLength: { axis: axis } } }]
          - set: { remains: "remains or toolLengths[axis] != null" }
      - if: not remains
        then: [{ set: { mode.lengthMode: G49 } }]
  storeToolOffset:
    steps:
      - set: { "toolOffsets[n][part]": amount }
      - if: memoryType == 1 and part in ['length', 'radius']
        then: [{ set: { "toolOffsets[n].length": amount, "toolOffsets[n].radius": amount } }]
  applyCompensation:
    section: "12.3"
    footing: reading
    note: >-
      The figures of the corners are read as the usual ones. At an obtuse outside corner an arc runs on along its
      circle, and at an acute one along its tangent.
    steps:
      - set: { keyedAsDiameters: offsetsAreDiameters }
      - compensation:
          side: compensationSide
          radius: "compensating ? toolRadius(radiusNumber) : null"
          label: "compensating ? 'D' + radiusNumber : null"
          activation: compensationCount
          start: "typeB ? 'around' : 'direct'"
          cancel: "typeB ? 'around' : 'direct'"
          outside: clipped
          sharpest: 1
          lookPast: 3
          interference: onInterference
          sparesFirst: not checksStartUp
          insideArcFeed: "slowsArcs ? leastArcPercent / 100 : null"
          slowCorners: >-
            slowsCorners ? {share: cornerPercent / 100, angle: cornerAngle, before: cornerZone * dataUnit} : null

rules:
  powerOnDiameters: { section: "12.3.9" }
  toolLength:
    section: "12.2"
    footing: reading
    note: An H with no G43 or G44 beside it changes the length in force. Beside G45 to G48 it is not read.
    when: given(lengthMode) or not given(positionOffset)
  radiusNumber: { section: "12.3.5" }
  radiusCompensation: { section: "12.3.1" }
  stopEndsLookAhead: { section: "12.3.2" }
  compensationLeftOn: { section: "12.3.1" }
  cornerFeed:
    title: G62 can start and end under radius compensation, and G40 ends it
    section: "7.15.1"
    on: [cutting, G40]
    stage: offsets
    steps:
      - if: given(G40) and mode.cutting == G62 and not given(G62)
        then: [{ set: { mode.cutting: G64 } }]
      - if: compensating and not given(G40)
        then: [{ call: applyCompensation }]
  circleFeed:
    title: "Without #19421, G12 and G13 are not slowed as inside arcs are"
    section: "7.15.2"
    on: [G12, G13]
    when: not slowsCircleCutting
    stage: prepare
    steps: [{ set: { sparesCircle: true } }, { call: applyCompensation }]
  afterCircleFeed:
    title: After G12 or G13, arcs with the tool inside them are slowed again
    section: "7.15.2"
    on: [G12, G13]
    stage: afterMotion
    steps: [{ set: { sparesCircle: false } }, { call: applyCompensation }]
  diametersUnderCompensation:
    title: "#8117 cannot change under compensation"
    section: "12.3.9"
    on: [G11]
    during: [G41, G42]
    stage: afterMotion
    require:
      - that: not compensating or keyedAsDiameters == offsetsAreDiameters
        else: P421
        cause: "#8117 was changed under radius compensation"

conflicts:
  planeUnderCompensation: { section: "12.4", footing: reading, note: The manual gives this for the tool nose. }

faults:
  badOffsetNumber: P170
  compensationOnArc: P151
  noCrossing: P152
  interference: P153
  planeChanged: P112
  arcOffCircle: P70

codes:
  G43:
    section: "12.2"
    note: >-
      It adds the length that H names to the axis named with it, Z before Y before X, unless #1080 fixes Z. G28 and G30
      cancel it.
  G44: { section: "12.2", note: "It subtracts the length that H names, and otherwise acts as G43." }
  G49:
    section: "12.2"
    note: >-
      It takes the tool length off again. With no axis word the axis moves by that length at once, unless #1247/0 is
      set. The latest H stays in force for a later G43.
  G40:
    section: "12.3"
    footing: reading
    note: >-
      It cancels G41 or G42, and the move ends on its programmed point. With no axis word the tool moves back to the
      programmed point.
  G41:
    section: "12.3"
    note: >-
      The tool keeps to the left of the contour by the radius that D names. D00 cancels, and a negative offset changes
      the side. With no axis word the tool steps aside, square to the next move. With all of I, J and K the offset is
      along that vector in space.
  G42:
    section: "12.3"
    note: The tool keeps to the right of the contour by the radius that D names. All else is as for G41.
  G38:
    title: Keep or set the vector of radius compensation
    section: "12.3.2"
    note: >-
      Under G41 or G42, this move ends as far aside as it starts, and in the same direction. With I and J it ends aside
      in their direction instead.
    words: { I: The new vector along X, J: The new vector along Y, D: The offset number that gives its length }
    steps:
      - if: not compensating
        then: [{ return: null }]
      - say: Keep the vector to the end of this move.
        set: { blockOffset: { kept: true } }
      - if: not (firstPart or secondPart)
        then: [{ return: null }]
      - require: [{ that: isStraight, else: P33, cause: "G38 takes I and J, which leaves the arc with no centre" }]
      - say: With I or J, end the move one tool radius aside in that direction.
        set: { blockOffset: { vector: { first: firstPart * vectorFactor, second: secondPart * vectorFactor } } }
      - say: With I or J and no axis word, step to the new vector at once.
        if: not given(axes)
        then: [{ call: { moveStraight: { by: {}, offset: blockOffset } } }]
  G39:
    title: Go round the corner at the end of this move on an arc
    section: "12.3.2"
    note: >-
      Under G41 or G42, the tool goes round the next corner on an arc of its own radius, and not to the point where the
      two offset moves cross.
    words: { I: null, J: null }
    steps:
      - say: Round the corner at the end of this move.
        set: { blockOffset: { round: "'always'" } }
      - if: compensating and not given(axes, I, J, K)
        then: [{ rapid: { by: {}, offset: blockOffset } }]
    example:
      setup: { offsets: { 1: 5 } }
      program: |
        G90 G01 G42 X10. Y10. D1 F300
        G39 X50.
        Y40.
        X10.
        G40 X0. Y55.
        M30

alarms:
  P112:
    message: Plane selected under compensation
    remedy: Cancel with G40 before changing the plane.
    section: "12.4"
  P151:
    message: Radius compensation on an arc
    remedy: Start and cancel compensation on a G00 or G01 move.
    section: "12.3.1"
  P152:
    message: No intersection
    remedy: Use a smaller tool or offset, or open up the corner.
    section: "12.3.1"
  P153:
    message: Compensation interference
    remedy: Use a smaller tool, or check that the offset holds a radius and not a diameter. Lengthen a short lead-in.
    section: "12.3.8"
  P170:
    message: No offset number
    remedy: Give H and D a number that the offset memory has.
    section: "12.1.1"
