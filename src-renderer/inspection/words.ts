/** Showing and editing 32-bit words. */
import { hex } from '@sim/source/format'
import type { NumberKind } from '@sim/source/read-number'
import { shallowRef, watch, type ShallowRef } from 'vue'
import { asExpression, expressionProblem } from '../debugger/questions'
import { useMachine } from '../state/machine'
import { emulator } from '../platform/emulator'
import { ask } from '../platform/questions'

/** `0000002A` */
export function digits(value: number, count = 8): string {
  return hex(value, count).slice(2)
}

/** A word's four bytes in address order, with a dot for each that is not printable. */
export function characters(value: number): string {
  const codes = [0, 8, 16, 24].map((shift) => (value >>> shift) & 0xff)
  return codes.map((code) => (code >= 32 && code < 127 ? String.fromCharCode(code) : '·')).join('')
}

/** Undefined when the user cancels. */
export async function askForWord(
  name: string,
  present: number,
  kind: NumberKind = 'word',
): Promise<number | undefined> {
  const problem = (text: string): string | undefined => expressionProblem(asExpression(text, kind))
  const answer = await ask({
    title: `Change ${name}`,
    message: 'A number, a label or an expression, such as 42, 0x2A, 0000002A or R1 + 4.',
    accept: 'Change',
    field: { label: 'New value', initial: hex(present), problem },
  })
  if (answer === undefined) return undefined
  return emulator.call('evaluate', { expression: asExpression(answer, kind) })
}

/** The keys of the words that differ from when the machine was last still, or slow enough to read. */
export function useChangedWords<Key>(
  read: () => { moment: string; words: Map<Key, number | undefined> } | undefined,
): Readonly<ShallowRef<ReadonlySet<Key>>> {
  const machine = useMachine()
  const changed = shallowRef<ReadonlySet<Key>>(new Set())
  let shown = read()
  let earlier = shown

  watch([read, (): boolean => machine.followable], ([now, followable]) => {
    if (!now || !followable) return void (changed.value = new Set())
    // An edit changes a word within one moment, and scrolling brings new ones.
    if (now.moment !== shown?.moment) earlier = shown ?? now
    shown = now
    const before = earlier?.words
    const keys = [...now.words].filter(([key, value]) => {
      if (!before?.has(key)) before?.set(key, value)
      return before?.get(key) !== value
    })
    changed.value = new Set(keys.map(([key]) => key))
  })
  return changed
}
