import { DEFAULT_TIMER_PERIOD, MAX_MEMORY_BYTES } from '@sim/isa/architecture'
import { grouped } from '@sim/source/format'
import type { JSONPath } from 'jsonc-parser'

/** One setting of timeslice.json. Without `choices` or `isText` it is a number. */
export interface Field {
  path: JSONPath
  label: string
  /** What holds when the file does not say. */
  unset: string
  /** The value that means the same as not saying. */
  usual?: string
  choices?: [value: unknown, title: string][]
  isText?: boolean
}

const FROM_CODE = 'As the code’s .options say'
const ON_OR_OFF: Field['choices'] = [
  [true, 'On'],
  [false, 'Off'],
]
const MIB = 1 << 20
const MEMORY_SIZES = Array.from({ length: Math.log2(MAX_MEMORY_BYTES / MIB) + 1 }, (_, n) => 2 ** n)

export const NAME_FIELD: Field = { path: ['name'], label: 'Project name', unset: '', isText: true }

export function programFields(index: number): Field[] {
  return [
    { path: ['programs', index, 'name'], label: 'Name', unset: '', isText: true },
    { path: ['programs', index, 'console'], label: 'Console', unset: '0' },
    { path: ['programs', index, 'priority'], label: 'Priority', unset: '1' },
  ]
}

export const MACHINE_FIELDS: Field[] = [
  { path: ['machine', 'clock'], label: 'Timer interrupts', unset: FROM_CODE, choices: ON_OR_OFF },
  {
    path: ['machine', 'timerPeriod'],
    label: 'Cycles between ticks',
    unset: grouped(DEFAULT_TIMER_PERIOD),
  },
  {
    path: ['machine', 'tty'],
    label: 'Keyboard and mouse interrupts',
    unset: FROM_CODE,
    choices: ON_OR_OFF,
  },
  {
    path: ['machine', 'vectors'],
    label: 'Vectors hold',
    unset: 'Branches',
    usual: 'branches',
    choices: [['table', 'A table of addresses']],
  },
  {
    path: ['machine', 'layout'],
    label: 'The timer’s vector',
    unset: 'As the code says, or 8',
    choices: [
      ['lecture', 'At 8: the lecture layout'],
      ['segmented', 'At 12: the segmented layout'],
    ],
  },
  {
    path: ['machine', 'memoryBytes'],
    label: 'Memory',
    unset: '1 MiB, or what the program needs',
    choices: MEMORY_SIZES.map((size) => [size * MIB, `${size} MiB`]),
  },
  {
    path: ['machine', 'mmu'],
    label: 'MMU',
    unset: FROM_CODE,
    choices: [
      ['none', 'None'],
      ['segmented', 'Base and bounds'],
      ['paged', 'Paged'],
    ],
  },
  { path: ['machine', 'consoles'], label: 'Consoles', unset: 'As many as the programs use' },
  {
    path: ['dialect', 'comments'],
    label: 'Assembly comments',
    unset: 'Told from each file',
    usual: 'auto',
    choices: [
      ['modern', 'Modern: // and /* */'],
      ['classic', 'Classic: |'],
    ],
  },
  {
    path: ['dialect', 'branches'],
    label: 'Opcodes of BEQ and BNE',
    unset: 'Told from the BEQ macro',
    usual: 'auto',
    choices: [
      ['modern', 'Modern: 1C and 1D'],
      ['classic', 'Classic: 1D and 1E'],
    ],
  },
  {
    path: ['machine', 'xnor'],
    label: 'XNOR and XNORC',
    unset: 'Told from beta.uasm',
    choices: ON_OR_OFF,
  },
]
