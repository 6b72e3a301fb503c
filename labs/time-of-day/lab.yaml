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

  - name: alarm
    mayRedirect: true
    kernel: &alarm [stubs.uasm, clock.uasm, alarm.c]
    programs: [{ name: P0, sources: [checks/ringer.uasm], defines: { PERIOD: 3, WORK: 0 } }]
    ticks: 16
    variants: &alarm-periods [{ timerPeriod: 5000 }, { timerPeriod: 5003 }, { timerPeriod: 5011 }]
  - name: alarm-slow
    mayRedirect: true
    kernel: *alarm
    programs: [{ name: P0, sources: [checks/ringer.uasm], defines: { PERIOD: 1, WORK: 3 } }]
    ticks: 16
    variants: *alarm-periods
  - name: alarm-misused
    mayRedirect: true
    kernel: *alarm
    programs: [{ name: P0, sources: [checks/misuser.uasm] }]
    ticks: 16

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
      - "`Reply` cannot set the CPU's R0 or PC, and would gain nothing if it could. Where will the stub get them from?"
      - The program's R0 is `UserMState.R[0]`, and its XP is `UserMState.R[XP]`.
      - The saved XP already points at the instruction after the SVC, but the stub is going to subtract 4 from it. Make up for that in advance.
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
    layout: [consoles, cpu-time]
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
    written:
      - id: keeping-time
        ask: A kernel must have one service that takes several ticks. Describe a way to keep `TOD` right all the same, and what it costs.

  - title: An alarm clock
    text: steps/challenge.md
    challenge: true
    files: [alarm.c]
    hints:
      - You do to the program what the hardware does to the kernel. What does the hardware remember at an interrupt, and what does the stub?
      - The stub resumes whatever is in `UserMState`, 4 bytes before its XP. That is all it takes to send the program to its handler.
      - Copy the whole of `UserMState` before you redirect it. `SVC_ALARM_RETURN` copies it back, and must not call `Reply`. Why not?
      - Keep the period, the handler's address, the ticks that are left, and whether the handler is running.
    checks:
      - id: alarm-rings
        title: The handler runs on time, and the program cannot tell
        points: 2
        run: alarm
        expect: [{ kind: output, equals: 0dgjmp }]
        advice: &ringer The program prints the request's result, then the time of each alarm as a letter (`a` is tick 0), and `!` if a register has changed.
      - id: alarm-waits
        title: A slow handler is not interrupted by itself
        points: 2
        run: alarm-slow
        expect: [{ kind: output, equals: 0bfjn }]
        advice: *ringer
      - id: alarm-refuses
        title: An alarm can be changed and cancelled, and misuse is refused
        run: alarm-misused
        expect: [{ kind: output, equals: '---00f0i0-' }]
        advice: The program prints `0` or `-` for each result, and the time of each alarm as a letter. It is misuser.uasm, which Go to cycle opens.
