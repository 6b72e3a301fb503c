import { shallowReactive, computed, type WritableComputedRef } from 'vue'
import type { z } from 'zod'
import { notify } from './notices'
import { desktop } from './desktop'
import { messageOf } from '@sim/source/format'

const WRITE_DELAY_MS = 300

const values = shallowReactive(new Map<string, unknown>())
const unwritten = new Set<string>()
let timer: ReturnType<typeof setTimeout> | undefined

export function adoptSettings(stored: [key: string, value: unknown][]): void {
  for (const [key, value] of stored) values.set(key, value)
}

/** Undefined when nothing of that shape is stored. Reactive. */
export function readSetting<Value>(key: string, schema: z.ZodType<Value>): Value | undefined {
  return schema.safeParse(values.get(key)).data
}

/** `value` is JSON; undefined removes the key. */
export function writeSetting(key: string, value: unknown): void {
  const json = JSON.stringify(value ?? null)
  if (json === JSON.stringify(values.get(key) ?? null)) return
  values.set(key, JSON.parse(json))
  unwritten.add(key)
  timer ??= setTimeout(() => {
    flushSettings().catch((error: unknown) =>
      notify(`Your settings and progress were not saved. ${messageOf(error)}`, 'warning'),
    )
  }, WRITE_DELAY_MS)
}

/** A value that outlives the app. Assign to it: changes inside it are not seen. */
export function setting<Value>(
  key: string | (() => string),
  schema: z.ZodType<Value>,
  fallback: Value,
): WritableComputedRef<Value> {
  const name = typeof key === 'string' ? (): string => key : key
  return computed({
    get: () => readSetting(name(), schema) ?? fallback,
    set: (value) => writeSetting(name(), value),
  })
}

/** What could not be written stays to be tried again. */
export async function flushSettings(): Promise<void> {
  clearTimeout(timer)
  timer = undefined
  for (const key of [...unwritten]) {
    const value = values.get(key)
    await desktop.invoke('store.set', { key, value })
    if (values.get(key) === value) unwritten.delete(key)
  }
}
