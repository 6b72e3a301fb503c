alternatives:
  - name: Credits in place of a lottery, and four levels served oldest first
    patch:
      - { file: shares.c, from: proof/stride.c }
      - { file: feedback.c, from: proof/oldest-first.c }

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
    message: nothing has lifted it since
  - name: No boost
    patch: [{ file: feedback.c, find: '    Boost();', replace: '' }]
    check: second-chance
    message: nothing has lifted it since
