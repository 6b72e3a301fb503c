version: 2
id: time-of-day
title: Time of day
order: 3
goal: Count the ticks in a C handler, and let a user program ask the kernel for the time.
minutes: 30
open: [stopwatch.c, kernel.c]
closing: closing.md
shared:
  clock.uasm: <library>/kernel/clock.uasm
  stubs.uasm: <library>/starters/stubs.uasm

runs:
  - name: as-given
    project: starter
    ticks: 1
  - name: slow
    project: machines/slow
    ticks: 5
  - name: busy
    mayIdle: false
    programs:
      - name: P0
        sources: [<library>/checks/fill.uasm, <library>/checks/work.uasm]
        defines: { MARK: 0xA0 }
    ticks: 300
    variants: &periods [{ timerPeriod: 1999 }, { timerPeriod: 3301, seed: 2 }]
  - name: greeter
    mayIdle: false
    programs:
      - name: P0
        sources: [<library>/checks/fill.uasm, checks/greeter.uasm]
        defines: { MARK: 0xA0 }
    ticks: 3
    variants: *periods
  - name: clock-watcher
    mayIdle: false
    programs:
      - name: P0
        sources: [<library>/checks/fill.uasm, checks/clock-watcher.uasm]
        defines: { MARK: 0xA0 }
    ticks: 400
    variants: *periods

steps:
  - title: Count the ticks
    text: steps/1-count.md
    files: [kernel.c]
    hints:
      - '`TOD` is a global, so it starts at 0 and keeps its value from one tick to the next.'
      - One line is enough. It adds one to `TOD`.
    checks:
      - id: counts
        title: TOD counts the ticks
        points: 2
        run: busy
        expect: [{ kind: counts-ticks }, { kind: resumes, memory: true }]

  - title: Answer a service request
    text: steps/2-reply.md
    files: [kernel.c]
    hints:
      - The program's R0 is `UserMState.R[0]`, and its XP is `UserMState.R[XP]`.
      - >-
        The saved XP already points at the instruction after the SVC, but the stub is going to
        subtract 4 from it. Make up for that in advance.
      - Store `result` in `UserMState.R[0]`, and add 4 to `UserMState.R[XP]`.
    questions:
      - id: no-reply
        ask: With `Reply` still empty, the program makes its first three requests. What is on the console?
        run: as-given
        at: { event: service, count: 4 }
        measure: { kind: text }
        choices: [S, Sto, SSS, Sow]
        explain: >-
          The console shows {answer}. The stub backs XP up by 4, as it does after a tick, so the
          program resumes *at* its SVC and makes the same request again.
    checks:
      - id: replies
        title: A program goes on after its request
        points: 3
        run: greeter
        expect:
          - { kind: service, number: 2, returns: argument }
          - { kind: resumes, memory: true }
          - { kind: output, equals: tod, amongOthers: true }

  - title: Tell the time
    text: steps/3-serve.md
    files: [kernel.c]
    hints:
      - Add a `case` beside the one for `SVC_PUTCHAR`, and remember its `break`.
      - The whole service is `Reply(TOD);`.
    checks:
      - id: tells-time
        title: SVC(3) returns the time of day
        points: 4
        run: clock-watcher
        expect:
          - { kind: service, number: 3, returns: ticks }
          - { kind: resumes }
          - { kind: counts-ticks }

  - title: Can a tick get lost?
    text: steps/4-lost-ticks.md
    hints:
      - The ticks come at cycles 10,000, 20,000 and so on. Which of them fall inside the service?
      - When the service ends, one request is pending, however many ticks there were.
    questions:
      - id: lost-ticks
        ask: >-
          Right after boot, a program asks for a service that keeps the kernel busy for 35,000
          cycles. After that it just computes. At cycle 55,000 the timer has ticked five times.
          What is `TOD`?
        run: slow
        measure: { kind: word, symbol: TOD }
        explain: >-
          `TOD` is {answer}. Three ticks came during the service. The first stayed pending and was
          counted late; the other two found the request already raised, and were lost. This clock
          is now slow for good.
