alternatives:
  - name: Vectors placed by name, with a detour and with the supervisor bit in the table
    patch:
      - file: branches.uasm
        find: 'BR(on_timer) '
        replace: |
          . = VEC_CLK
          BEQ(R31, detour, R31)
      - file: handlers.uasm
        find: '// The timer ticked'
        replace: |-
          detour: BR(on_timer)
          // The timer ticked
      - { file: table.uasm, find: LONG(on_key), replace: LONG(on_key + 0x80000000) }
  - name: A file of its own between the vectors and the handlers, and the table switched on
    patch:
      - { file: detours.uasm, from: proof/detours.uasm }
      - { file: branches.uasm, find: BR(on_key), replace: BR(key_detour) }
      - { file: table.uasm, find: LONG(on_key), replace: LONG(key_detour) }
      - { file: timeslice.json, find: '"branches.uasm"', replace: '"table.uasm", "detours.uasm"' }
      - { file: timeslice.json, find: '"branches" ', replace: '"table" ' }
  - name: A tape that moves its keys down a line
    patch: [{ file: tape.uasm, from: proof/shifting-tape.uasm }]

mistakes:
  - name: The timer and keyboard vectors are swapped
    patch:
      - { file: branches.uasm, find: BR(on_key), replace: BR(on_timer ) }
      - { file: branches.uasm, find: BR(on_timer), replace: BR(on_key) }
    check: timer-branch
    message: never got to `on_timer`. Its vector, at address 8, leads to `on_key` instead
  - name: A vector is forgotten
    patch: [{ file: branches.uasm, find: BR(on_illegal), replace: BR(unexpected) }]
    check: illegal-branch
    message: Its vector, at address 4, leads to `unexpected` instead
  - name: An address where a branch belongs
    patch: [{ file: branches.uasm, find: BR(on_timer), replace: LONG(on_timer) }]
    check: timer-branch
    message: which is an address. This machine runs each vector as an instruction
  - name: A branch where an address belongs
    patch: [{ file: table.uasm, find: LONG(on_timer), replace: BR(on_timer) }]
    check: timer-table
    message: which is an instruction. This machine reads each vector as the handler's address
  - name: CALL in a vector, which changes LP
    patch: [{ file: branches.uasm, find: BR(on_timer), replace: CALL(on_timer) }]
    check: timer-branch
    message: resumed with LP = * The handler changes LP and does not put it back
  - name: No XP -= 4
    patch:
      - { file: handlers.uasm, find: 'SUBC(XP, 4, XP)         //', replace: // }
    check: timer-branch
    message: never ran. The hardware leaves PC + 4 in XP, so subtract 4
  - name: Prints the expected dots without any handler doing so
    patch:
      - { file: handlers.uasm, find: "CMOVE('.', R0)\n        WRCHAR()", replace: '' }
      - file: handlers.uasm
        find: 'reset:'
        replace: "reset: CMOVE('.', R0) WRCHAR() WRCHAR() WRCHAR() WRCHAR() WRCHAR()"
    check: timer-branch
    message: shows the right text, but not for the right reason * during boot
  - name: The table has a word too few
    patch: [{ file: table.uasm, find: LONG(on_illegal), replace: '' }]
    check: key-table
    message: never got to `on_key`. Its vector, at address 12, leads to `unexpected` instead
  - name: WORD for LONG
    patch:
      - { file: table.uasm, find: LONG(on_illegal), replace: WORD(on_illegal) }
      - { file: table.uasm, find: LONG(on_timer), replace: WORD(on_timer) }
    check: illegal-table
    message: never got to `on_illegal`. Its vector, at address 4, * Each vector is one whole word
  - name: A vector branches to itself
    patch: [{ file: branches.uasm, find: BR(reset), replace: BR(vectors) }]
    check: key-branch
    message: The kernel froze during boot * (branches.uasm:8
  - name: JMP for BR
    patch: [{ file: branches.uasm, find: BR(on_timer), replace: JMP(on_timer) }]
    check: timer-branch
    message: JMP goes to the address in a register
  - name: The handler is begun in its vector
    patch: [{ file: branches.uasm, find: BR(on_timer), replace: 'ST(R0, saved_r0)' }]
    check: timer-branch
    message: holds ST(R0, * A vector has room for just one instruction
  - name: The tape prints a key when it is typed
    patch: [{ file: tape.uasm, find: 'ST(R0, keys, R2)', replace: WRCHAR() }]
    check: tape-prints
    message: Console 0 shows
  - name: One tick prints every waiting key
    patch:
      - { file: tape.uasm, find: 'LD(taken, R1)', replace: 'more: LD(taken, R1)' }
      - { file: tape.uasm, find: 'ST(R1, taken)', replace: 'ST(R1, taken) BR(more)' }
    check: tape-prints
    message: Console 0 shows "ticker"
  - name: The tape does not put R2 back
    patch: [{ file: tape.uasm, find: 'LD(saved_r2, R2)', replace: '' }]
    check: tape-prints
    message: P0 resumed with R2
  - name: A ninth key overwrites the first
    patch: [{ file: tape.uasm, find: 'CMPLTC(R2, 32, R2)', replace: 'CMPLEC(R2, 32, R2)' }]
    check: tape-overflows
    message: Console 0 shows "abcX

equivalent:
  - file: table.uasm
    line: 'LONG(unexpected)'
    becomes: ''
    because: The lab gives a click no handler, so it asks for no particular word at 16.
  - file: tape.uasm
    line: 'ANDC(R1, 31, R2)'
    becomes: 'ANDC(R1, 30, R2)'
    because: R1 is a multiple of 4.
  - file: tape.uasm
    line: 'keys: STORAGE(8)'
    becomes: 'keys: STORAGE(12)'
    because: The last four words go unused.
  - file: tape.uasm
    line: 'saved_r0: LONG(0)'
    becomes: 'saved_r0: LONG(1)'
    because: The word is stored before it is ever read.
  - file: tape.uasm
    line: 'saved_r1: LONG(0)'
    becomes: 'saved_r1: LONG(1)'
    because: The word is stored before it is ever read.
  - file: tape.uasm
    line: 'saved_r2: LONG(0)'
    becomes: 'saved_r2: LONG(1)'
    because: The word is stored before it is ever read.
