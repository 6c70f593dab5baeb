# yaml-language-server: $schema=../../schemas/part.schema.json
# Rapids, straight cuts, arcs and helices.

overrides: { formulas: [arcTolerance], routines: [moveRapid, moveLine, moveArc] }

parameters:
  "1084":
    name: radiusTolerance
    title: How far the two radii of an arc may differ; 0 means 0.1
    section: "6.3"
    unit: mm
    default: 0.1
    range: [0, 1]
  "11028":
    name: halfCircleTolerance
    title: An arc by R whose chord is this near to 2R is a half circle; 0 means two input units, and below 0 never
    section: "6.4"
    unit: mm
    range: [-1, 1]
  "11029":
    name: arcMayLackCenter
    title: An arc with neither centre nor radius is a straight cut
    section: "6.3"
    choices: [0, 1]
  "1278/7":
    name: spiralsOnRay
    title: An arc whose end lies on the ray through its start makes a full turn, and not a straight cut
    section: "6.3"
    choices: [0, 1]
  "1235/0":
    name: helixFeedInPlane
    title: In G94 the F of a helix or involute is its speed in the plane
    section: "6.7"
    choices: [0, 1]
  "1271/3": { name: oneWayIsModal, title: "G60 is modal, as G00 is", section: "6.8.1", choices: [0, 1] }
  "2084":
    name: alwaysOneWay
    title: G00 always positions this axis from one side, as G60 does
    section: "6.8.2"
    perAxis: true
    choices: [0, 1]
  "8209":
    name: creep
    title: The length of the last approach in G60. With a positive one, the axis arrives moving in the plus direction
    section: "6.8.1"
    footing: reading
    unit: mm or degrees
    perAxis: true
    timesCodes: [G60]

addresses:
  ",P":
    title: A mistake for the P of a helix, which raises P33
    section: "6.7"
    reads: expression
    stage: check
    steps:
      - alarm: { code: P33, cause: "the turns of a helix are written P, with no comma" }

state:
  oneWayHolds: { title: Whether a modal G60 is in force, initial: false, resetBy: [motion] }
  hasOneWayAxis: { title: Whether G00 positions some axis from one side, initial: false }
  motionBeforeOneWay: { title: The kind of move to go back to after a G60 block }

formulas:
  arcTolerance: { value: "radiusTolerance == 0 ? 0.1 : radiusTolerance" }
  halfCircleSlack: "halfCircleTolerance == 0 ? 2 * inputUnit : halfCircleTolerance"
  oneWay: { title: Whether G60 governs this block, value: oneWayHolds or given(G60) and not oneWayIsModal }
  linePer: "mode.feedMode == G93 ? 'move' : null"
  lineAxes: { title: The axes of G130. A one-digit feed ignores them, value: "feedDigit == null ? feedAxes : null" }
  helixAxes: "helixFeedInPlane and mode.feedMode == G94 ? [plane.first, plane.second] : null"
  hasCenter: word[centerLetters[0]] != null or word[centerLetters[1]] != null
  centerBy:
    title: The centre that the block gives, counted from the start
    value: { "[plane.first]": "word[centerLetters[0]]", "[plane.second]": "word[centerLetters[1]]" }
  ownWord:
    title: A word of this block, unless another code in the block has taken it
    takes: [address]
    value: "taken[address] ? null : word[address]"
  arcTurns: { title: The P of an arc, value: "taken.P ? 0 : word.P ?? 0" }

routines:
  approachOneWay:
    title: Stops short of a point, so that the last of the way is always run in one direction
    section: "6.8"
    takes: [to]
    steps:
      - let: { short: "convert(to, 'program', 'machine')", via: {}, creeps: false }
      - for: { axis: to }
        do:
          - if: creep[axis] != 0 and (oneWay or alwaysOneWay[axis])
            then:
              - if: compensating and axis in [plane.first, plane.second]
                then: [{ unsupported: the manual does not say how an approach from one side is radius compensated }]
              - require:
                  - that: not indexes[axis] or onIndexStep(axis, creep[axis])
                    else: P20
                    at: axis
                    cause: "the approach of {creep[axis]} in #8209 is no multiple of the step {indexStep[axis]}"
              - set: { "short[axis]": "short[axis] - creep[axis] * (axis in rotary ? 1 : dataUnit)", creeps: true }
      - if: creeps
        then:
          - for: { axis: to }
            do: [{ set: { "via[axis]": "convert(short, 'machine', 'program')[axis]" } }]
          - rapid: { to: via, feed: rapidFeed, independent: true }
      - return: creeps
  positionTo:
    title: A rapid to a point, from one side where G60 or the axis asks for it
    takes: [to]
    steps:
      - let: { crept: (oneWay or hasOneWayAxis) and approachOneWay(to) }
      - rapid: { to: to, feed: rapidFeed, independent: "crept or oneWay ? true : null", offset: blockOffset }
  commandedPoint:
    title: Gives the end point of the axes that the block names
    steps:
      - let: { end: {} }
      - for: { axis: namedAxes() }
        do: [{ set: { "end[axis]": "target[axis]" } }]
      - return: end
  moveRapid:
    steps:
      - if: oneWay or hasOneWayAxis
        then: [{ call: { positionTo: { to: commandedPoint() } } }]
        else:
          - rapid: { feed: rapidFeed, offset: blockOffset }
  onlyTurns:
    title: Gives whether, of some axes, only rotary ones move. Their feed is in degrees even in G20
    section: "7.6"
    takes: [counted]
    steps:
      - let: { turns: false }
      - for: { axis: counted }
        do:
          - if: target[axis] != position[axis]
            then:
              - if: not takesDegrees(axis) or axis == cylinder.axis
                then: [{ return: false }]
              - set: { turns: true }
      - return: turns
  rotaryFeed:
    title: Gives the feed of a cut in G20 that names a rotary axis
    section: "7.6"
    steps:
      - if: mode.feedMode == G93 or not (onlyTurns(axes) or lineAxes != null and onlyTurns(lineAxes))
        then: [{ return: movingFeed }]
      - return: "movingFeed / (feedDigit == null ? 25.4 : 2.54)"
  moveLine:
    steps:
      - linear:
          feed: "mode.units == G20 and given(A, B, C) ? rotaryFeed() : movingFeed"
          per: feedPer ?? linePer
          along: lineAxes
          rapidRamps: feedDigit == 0
          stop: exactStop
          corner: blockCorner
          offset: blockOffset
  moveArc:
    steps:
      - if: given(R)
        then: [{ call: { arcByRadius: { clockwise: clockwise } } }, { return: null }]
      - if: not hasCenter
        then:
          - require:
              - { that: arcMayLackCenter, else: P33, cause: the arc has neither a centre in its plane nor a radius }
          - call: moveLine
          - return: null
      - if: spiralsByG02 and (spiralWordGiven or abs(arcEnds(clockwise).growth) > arcTolerance)
        then: [{ call: { spiralByPitch: { clockwise: clockwise } } }, { return: null }]
      - require: [{ that: arcTurns >= 0 and arcTurns <= 9999, else: P35, at: P, cause: P runs from 0 to 9999 }]
      - call: { arcByCenter: { clockwise: clockwise, turns: arcTurns, tolerance: arcTolerance } }
  arcByRadius:
    title: An arc by R, which overrides a centre and makes no extra turns
    section: "6.4"
    takes: [clockwise]
    steps:
      - require:
          - { that: abs(word.R) < 1000000 * unit, else: P35, at: R, cause: R has over six digits before its point }
      - let: { isHalf: "round(abs(2 * abs(word.R) - chord.length), 8) <= halfCircleSlack" }
      - let: { radius: "isHalf ? chord.length / 2 : word.R" }
      - call: { cutArc: { clockwise: clockwise, radius: radius, tolerance: arcTolerance } }
  arcEnds:
    title: Gives the radii of the two ends about the block's centre, and the part of a turn between them
    takes: [clockwise]
    steps:
      - let: { it: "arcAround(word[centerLetters[0]], word[centerLetters[1]], clockwise)" }
      - return: { radius: it.radius, growth: it.growth, part: it.sweep / 360 }
  arcByCenter:
    title: An arc, helix or spiral about I J K, through some whole turns and the part of a turn up to its end
    section: "6.3"
    takes: [clockwise, turns, tolerance]
    steps:
      - let: { ends: arcEnds(clockwise) }
      - if: ends.radius >= 10000
        then:
          - for: { letter: centerLetters }
            do: [{ call: { checkedPosition: { x: "word[letter] / unit", axis: letter } } }]
      - if: ends.part == 0 and turns == 0 and ends.growth != 0 and abs(ends.growth) <= tolerance and not spiralsOnRay
        then: [{ call: moveLine }, { return: null }]
      # An arc that ends on the ray through its start is one turn already.
      - let: { extraTurns: "ends.part == 0 ? max(turns - 1, 0) : turns" }
      - call: { cutArc: { clockwise: clockwise, center: centerBy, turns: extraTurns, tolerance: tolerance } }
  cutArc:
    title: Cuts an arc at the feed in force
    takes: [clockwise, center, radius, turns, tolerance]
    steps:
      - require: [{ that: feedDigit != 0, else: P121, cause: F0 runs only straight cuts at the rapid rate }]
      - arc:
          clockwise: clockwise
          centerBy: { "[plane.first]": "center[plane.first]", "[plane.second]": "center[plane.second]" }
          radius: radius
          turns: turns
          tolerance: tolerance
          feed: movingFeed
          per: "mode.feedMode == G93 ? 'radian' : feedPer"
          along: helixAxes
          stop: exactStop
          corner: blockCorner
          offset: blockOffset

handlers:
  arcEndOffCircle: P70
  arcRadiusTooSmall: P71
  arcWithoutChord: []
  arcWithoutRadius:
    - require:
        - that: arcEnds(true).growth <= arcTolerance
          else: P70
          cause: the centre of the arc is its start point, and the end lies elsewhere

rules:
  powerOnOneWay:
    title: "At power-on, #2084 says which axes G00 positions from one side"
    stage: start
    steps:
      - for: { axis: axes }
        do: [{ set: { hasOneWayAxis: "hasOneWayAxis or alwaysOneWay[axis] == 1" } }]
  oneWayEndsCycle:
    title: A modal G60 ends a fixed cycle, as G00 does
    section: "6.8.1"
    on: [G60]
    when: oneWayIsModal
    stage: read
    steps:
      - set: { mode.cycle: G80 }
      - call: forgetCycle
  afterOneWay:
    title: A G60 that is not modal leaves the kind of move as it was
    section: "6.8.1"
    on: [G60]
    when: not oneWayIsModal
    stage: afterMotion
    steps:
      - set: { mode.motion: motionBeforeOneWay }

codes:
  G00:
    section: "6.1"
    footing: reading
    note: >-
      The axes go to the end point at the rapid rate, in a straight line unless #1086 is set. The manual leaves the
      kind of move at power-on to the builder; here it is G00.
    words: { ",F": Speed of this rapid }
    example: |
      G90 G00 X40. Y25.
      Z-10. ,F3000
      M30
  G01:
    section: "6.2"
    note: >-
      The tool cuts a straight line to the end point at the feed F. In the length of the path, a degree counts as a
      millimetre.
    example: |
      G90 G01 X30. F400
      X40. Y20.
      G91 X-40.
      M30
  G02:
    section: "6.3"
    note: >-
      The tool cuts an arc about the centre that I, J and K give from the start point, or with the radius R. R
      overrides a centre; a negative R takes the long way, and an R arc that ends where it starts moves nothing. Axes
      outside the plane make a helix.
    words: { P: Whole turns to add to the arc }
    example: |
      G90 G17 G02 X20. Y20. R20. F400
      G02 Z-6. J-10. P3
      M30
  G03:
    section: "6.3"
    note: The tool cuts an arc as in G02, turning the other way.
    words: { P: Whole turns to add to the arc }
    example: |
      G90 G17 G03 X20. Y20. J20. F400
      G03 X10. Y30. R-10.
      M30
  G60:
    title: Positioning from one side
    section: "6.8.1"
    note: >-
      A rapid that always arrives from the same side, to take up backlash. The axes run at their own rates, stop short
      by #8209, and then run on. A mirror image does not reverse that.
    stage: settings
    words: { axes: End point, ",F": Speed of this rapid }
    steps:
      - if: oneWayIsModal and given(motion) and indexOfCode(mode.motion) > indexOfCode(G60)
        then: [{ return: null }]
      - say: "Rapid to a point short of the end point by #8209, and then on to the end point."
        set: { motionBeforeOneWay: mode.motion, mode.motion: G00, oneWayHolds: oneWayIsModal == 1 }
    example:
      setup: { parameters: { "8209": 3 } }
      program: |
        G90 G00 X40. Y30.
        G60 X10. Y10.
        M30
