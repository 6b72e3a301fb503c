import { DEFAULT_TIMER_PERIOD, MAX_MEMORY_BYTES } from '@sim/isa/architecture'
import type { Manifest } from '@sim/project/manifest'
import { grouped } from '@sim/source/format'

export type FieldValue = string | number | boolean | undefined

/** One setting of timeslice.json. Without `choices` it is a number. */
export interface Field {
  path: ['machine', keyof Manifest['machine']] | ['dialect', keyof Manifest['dialect']]
  label: string
  /** What holds when the file does not say. */
  unset: string
  choices?: [value: FieldValue, title: string][]
}

const FROM_CODE = 'As the code’s .options say'
const ON_OR_OFF: Field['choices'] = [
  [true, 'On'],
  [false, 'Off'],
]
const MIB = 1 << 20
const MEMORY_SIZES = Array.from({ length: Math.log2(MAX_MEMORY_BYTES / MIB) + 1 }, (_, n) => 2 ** n)

export const FIELDS: Field[] = [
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
    choices: [
      ['modern', 'Modern: // and /* */'],
      ['classic', 'Classic: |'],
    ],
  },
  {
    path: ['dialect', 'branches'],
    label: 'Opcodes of BEQ and BNE',
    unset: 'Told from the BEQ macro',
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
