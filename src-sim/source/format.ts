/** `0x0000002A` */
export function hex(value: number, digits = 8): string {
  return `0x${(value >>> 0).toString(16).toUpperCase().padStart(digits, '0')}`
}

/** `20,000` */
export function grouped(value: number): string {
  return value.toLocaleString('en-US')
}

/** `1 tick`, `2 ticks` */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`
}

/** A word as a two's complement number. */
export function signed(word: number): string {
  return String(word | 0)
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
