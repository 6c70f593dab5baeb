machine: linuxcnc
cases:
  - name: M49 locks the feed override, and M48 frees it
    basis: derived
    setup: { switches: { feedOverride: 50 } }
    program: |
      G21 G1 X10 F400
      M49
      Y10
      M48
      G38.3 X20
      M2
    expect:
      events: [{ type: linear, line: 1, feed: 200 }, { type: linear, line: 3, feed: 400 }, { type: linear, line: 5, feed: 200 }]
  - name: run from line rebuilds the modes, starts no spindle, and sets off from where the tool stands
    basis: convention
    setup: { startAt: 4, start: { Z: 30 } }
    program: |
      G20 S900 M3
      G0 X2 Y2 Z1
      F10
      G1 X3
      M2
    expect:
      path: [{ linear: { X: 76.2, Y: 0, Z: 30 }, feed: 254 }]
      absent: [{ type: spindle, direction: cw }]
      warnings:
        - code: startDiffers
          message: >-
            Spindle (off, not cw at 900 rpm);
            Start of the first cut (X 0 mm, Y 0 mm, Z 30 mm, not X 50.8 mm, Y 50.8 mm, Z 25.4 mm)
