import { expect, test } from 'vitest'
import { TestEmulator } from '../testing/emulator'

const program = (options) => `.include "beta.uasm"
.options ${options}
        CMOVE(stack, SP) MOVE(SP, BP)
        CMOVE(22, R0) PUSH(R0) CMOVE(11, R0) PUSH(R0) CALL(outer, 2)
        HALT()
outer:  PUSH(LP) PUSH(BP) MOVE(SP, BP) PUSH(R1) CALL(middle)
middle: PUSH(LP) PUSH(BP) MOVE(SP, BP) PUSH(R0) CALL(inner) ADDC(SP, -4, SP)
inner:  PUSH(LP) PUSH(BP) MOVE(SP, BP)
        HALT()
stack:  STORAGE(20)`

async function labels(options) {
  const emulator = await TestEmulator.booted({ 'a.uasm': program(options) })
  await emulator.runToStop()
  const at = await emulator.call('locate', { expression: 'stack' })
  const { words } = await emulator.look('memory', { at: { address: at.address - 8 }, rows: 13 })
  return words.map(({ stackLabel }) => stackLabel ?? '-').join(' ')
}

test('.options annotate labels the arguments and links of every frame', async () => {
  expect(await labels('annotate')).toBe(
    '- - arg2 arg1 oldLP oldBP - oldLP oldBP arg1 oldLP oldBP -',
  )
  expect(await labels('noannotate')).toMatch(/^[- ]+$/)
})
