alternatives:
  - name: Credits in place of a lottery, and four levels served oldest first
    patch:
      - { file: shares.c, from: proof/stride.c }
      - { file: feedback.c, from: proof/oldest-first.c }
  - name: A counter in place of chance, which the step allows
    patch:
      - {
          file: shares.c,
          find: int winner = __random(),
          replace: static int draws; int winner = draws++,
        }
  - name: Other allowances, and a boost by a count of its own that ends no turn
    patch:
      - { file: feedback.c, find: '{1, 4, 8}', replace: '{1, 3, 10}' }
      - {
          file: feedback.c,
          find: TOD - lastBoost >= BOOST_TICKS,
          replace: lastBoost++ % BOOST_TICKS == 0,
        }
      - {
          file: feedback.c,
          find: "lastBoost = TOD;\n    Boost();\n    return 1;",
          replace: Boost();,
        }
  - name: The challenge by clocks that run at random
    patch: [{ file: lottery.c, from: proof/deadlines.c }]

mistakes:
  - name: Strict priority
    patch: [{ file: shares.c, from: checks/strict.c }]
    check: shares
    message: got 0%, 0% and 100% of their CPU time, but should get 13%, 25% and 63%
  - name: The winning ticket is off by one
    patch: [{ file: shares.c, find: winner >= Tickets(p), replace: winner > Tickets(p) }]
    check: shares
    message: but should get 13%, 25% and 63%
  - name: Blocked processes hold tickets
    patch: [{ file: shares.c, find: 'ProcTable[p].status == READY ?', replace: '1 ?' }]
    check: blocked
    message: P1 asked to sleep * but ran again after only
  - name: A lottery with no tickets
    patch: [{ file: shares.c, find: total == 0, replace: '0' }]
    check: idle
    message: The machine stopped * in `SharesPick`
  - name: A higher level has to wait for the end of the turn
    patch: [{ file: feedback.c, find: 'return AnyReadyAbove(Level[Cur]);', replace: return 0; }]
    check: response
    message: a tick that finds it `READY` should end their turn
  - name: Every tick ends the turn
    patch: [{ file: feedback.c, find: 'return AnyReadyAbove(Level[Cur]);', replace: return 1; }]
    check: response
    message: the turns are long
  - name: The first process of a level always runs
    patch: [{ file: feedback.c, find: 'return turn[level] = p;', replace: return p; }]
    check: fair
    message: The processes at one level must take turns
  - name: Each turn brings a fresh allowance
    patch:
      [
        {
          file: feedback.c,
          find: 'return turn[level] = p;',
          replace: 'return Used[p] = 0, turn[level] = p;',
        },
      ]
    check: cheat
    message: must still count against its allowance
  - name: The editor is known by its number
    patch:
      - {
          file: feedback.c,
          find: 'if (Level[Cur] < LEVELS - 1)',
          replace: 'if (Cur != 2 && Level[Cur] < LEVELS - 1)',
        }
    check: cheat
    message: not by its number
  - name: Processes sink below the last level
    patch:
      - { file: feedback.c, find: LEVELS - 1), replace: LEVELS) }
      - { file: feedback.c, find: TOD - lastBoost >= BOOST_TICKS, replace: '0' }
    check: response
    message: The idle process's share * None may sink below the last level
  - name: Only one boost
    patch: [{ file: feedback.c, find: TOD - lastBoost >= BOOST_TICKS, replace: TOD == BOOST_TICKS }]
    check: second-chance
    message: a boost should have put it at the top
  - name: No boost
    patch: [{ file: feedback.c, find: '    Boost();', replace: '' }]
    check: second-chance
    message: a boost should have put it at the top
  - name: Only the first three processes hold tickets
    patch:
      - file: shares.c
        find: p < N
        replace: p < 3
    check: shares
    message: P7 is the furthest short
  - name: Any process that is not asleep holds tickets
    patch:
      - file: shares.c
        find: status == READY
        replace: status != SLEEPING
    check: blocked
    message: Neither may be picked
  - name: Round robin with no levels, which favours a process that wakes
    patch:
      - { file: feedback.c, from: proof/no-levels.c }
    check: response
    message: turns should grow
  - name: Every allowance is one tick too long
    patch:
      - file: feedback.c
        find: '>= Allowance'
        replace: '> Allowance'
    check: response
    message: P1 kept the CPU * had used up its allowance
  - name: The lower allowances are one tick too short
    patch:
      - file: feedback.c
        find: Allowance[Level[Cur]]
        replace: Allowance[Level[Cur]] - 1
    check: response
    message: had used 3 of its 4 ticks at level 1
  - name: Only the first six processes can end a turn by waking
    patch:
      - file: feedback.c
        find: "p < N; p++)\n    if"
        replace: "p < 6; p++)\n    if"
    check: cheat
    message: kept the CPU
  - name: The boost lifts only the first six processes
    patch:
      - file: feedback.c
        find: "p < N; p++)\n    Level"
        replace: "p < 6; p++)\n    Level"
    check: second-chance
    message: was ready at level 0
  - name: The boost comes half as often as it should
    patch:
      - file: feedback.c
        find: '>= BOOST_TICKS'
        replace: '>= 2 * BOOST_TICKS'
    check: second-chance
    message: A boost was due
  - name: Tickets take no account of short turns
    patch:
      - file: lottery.c
        find: LastTurn[Cur] = __cycle() - TurnStart;
        replace: ''
    check: lottery-cycles
    message: P2 is the furthest short
  - name: A process that wakes waits for the end of the turn
    patch:
      - file: lottery.c
        find: Tickets(p) > 0 &&
        replace: '0 &&'
    check: lottery-response
    message: mean time from a key to its echo
  - name: A draw at every tick
    patch:
      - file: lottery.c
        find: TURN_TICKS 4
        replace: TURN_TICKS 1
    check: lottery-response
    message: context switches
  - name: A counter stands in for the lottery
    patch:
      - file: lottery.c
        find: unsigned ticket = __random() % total;
        replace: "static unsigned draws;\n  unsigned ticket = draws++ % 8 * total / 8 + total / 16;"
    check: lottery-chance
    message: foretold
  - name: The challenge's winning ticket is off by one
    patch:
      - file: lottery.c
        find: ticket >= Tickets(p)
        replace: ticket > Tickets(p)
    check: lottery-response
    message: every other random number is 0

equivalent:
  - file: shares.c
    line: for (int p = 0; p < N; p++)
    becomes: for (int p = 0; p <= N; p++)
    because: The idle process's priority is 0, so it holds no tickets.
  - file: feedback.c
    line: return 1;
    becomes: return 2;
    because: Any value but 0 is true.
  - file: feedback.c
    line: return 1;
    becomes:
      - return 0;
      - ';'
    because: After a boost, the step does not say whether the turn ends or the tick counts.
  - file: feedback.c
    line: return 0;
    becomes: ';'
    because: R0 still holds the 0 of the comparison that ended the loop.
  - file: feedback.c
    line: for (int level = 0; level < LEVELS; level++) {
    becomes: for (int level = 0; level <= LEVELS; level++) {
    because: No process is at that level.
  - file: feedback.c
    line: for (int step = 1; step <= N; step++) {
    becomes: for (int step = 1; step <= (N + 1); step++) {
    because: The extra step looks at the first process again.
  - file: lottery.c
    line: for (int p = 0; p < N; p++)
    becomes: for (int p = 0; p <= N; p++)
    because: The idle process's priority is 0, so it holds no tickets.
  - file: lottery.c
    line: '#define TURN_TICKS 4'
    because: Turns of 3 to 5 ticks all meet the targets.
  - file: lottery.c
    line: return ++TicksUsed >= TURN_TICKS;
    becomes:
      - return ++TicksUsed > TURN_TICKS;
      - return ++TicksUsed >= (TURN_TICKS - 1);
    because: Turns of 3 to 5 ticks all meet the targets.
  - file: lottery.c
    line: TicksUsed = 0;
    becomes: TicksUsed = 1;
    because: Turns of 3 to 5 ticks all meet the targets.
  - file: lottery.c
    line: '#define SCALE 0x400000'
    because: Only the ratios of the tickets matter.
  - file: lottery.c
    line: if (Tickets(p) > 0 && Blocked[p])
    becomes: if (Tickets(p) > 1 && Blocked[p])
    because: A ready process holds many tickets, since no turn is near `SCALE` cycles long.
