import { MAX_MEMORY_BYTES, WORD_BYTES } from '@sim/isa/architecture'
import type { EngineName } from '@sim/machine/contract'
import type { MachineConfig } from '@sim/project/program'
import { InvalidArgumentError } from 'commander'
import type { SourceOptions } from './build-options'

export interface RunOptions extends SourceOptions {
  cycles?: number
  input?: string
  options?: Partial<MachineConfig>
  memory?: number
  engine?: EngineName
  save?: string
  trace?: string
  json?: boolean
}

const SWITCHES = ['clock', 'tty', 'mul', 'div', 'xnor', 'kalways', 'annotate'] as const

/** Takes 1000000, 1,000,000, 1_000_000, 1e6 and 0xF4240. */
export function parseCount(text: string): number {
  const plain = text.trim().replace(/(?<=\d)[_,](?=\d{3})/g, '')
  const count = plain === '' ? NaN : Number(plain)
  if (Number.isSafeInteger(count) && count >= 0) return count
  throw new InvalidArgumentError('Give a whole number, 0 or more.')
}

export function parseMemory(text: string): number {
  const bytes = parseCount(text)
  if (bytes > 0 && bytes <= MAX_MEMORY_BYTES && bytes % WORD_BYTES === 0) return bytes
  throw new InvalidArgumentError(`Give a multiple of 4, from 4 to ${MAX_MEMORY_BYTES} (64 MiB).`)
}

/** The names that `.options` takes, with commas between them. */
export function parseSwitches(
  text: string,
  earlier: Partial<MachineConfig> | undefined,
): Partial<MachineConfig> {
  const config = { ...earlier }
  for (const word of text.split(/[\s,]+/).filter(Boolean)) {
    const on = !word.startsWith('no')
    const name = word.slice(on ? 0 : 2).replace(/^clk$/, 'clock')
    const known = SWITCHES.find((other) => other === name)
    if (known) config[known] = on
    else if (name === 'segmentation') {
      Object.assign(config, on ? { mmu: 'segmented', layout: 'segmented' } : { mmu: 'none' })
    } else {
      const names = [...SWITCHES, 'segmentation'].join(', ')
      throw new InvalidArgumentError(`'${word}' is not one of ${names}, or those after 'no'.`)
    }
  }
  return config
}
