/** The assembly that the linker writes: definitions, start-up code and the table of programs. */
import { WORD_BYTES } from '../isa/architecture'
import { GENERATED_PREFIX } from '../source/files'
import type { ProgramSettings } from './manifest'
import type { MachineConfig } from './program'

export interface SourceText {
  path: string
  text: string
}

export const PROGRAM_TABLE = 'Programs'
/** `struct Program` of <timeslice.h>: name, base, size, entry, stack, console and priority. */
export const PROGRAM_ENTRY_BYTES = 7 * WORD_BYTES

function generated(unit: string, name: string, lines: string[]): SourceText {
  return { path: `${GENERATED_PREFIX}${unit}/${name}.uasm`, text: `${lines.join('\n')}\n` }
}

export function definitionsFile(
  unit: string,
  defines: Record<string, number>,
  vectors?: MachineConfig['vectors'],
): SourceText {
  const vectorMacro = [
    '',
    '// What a vector holds: a branch to the handler, or with a vector table its address',
    `.macro VECTOR(handler) ${vectors === 'table' ? 'LONG' : 'BR'}(handler)`,
  ]
  return generated(unit, 'definitions', [
    '// What timeslice.json and the linker define.',
    ...Object.entries(defines).map(([name, value]) => `${name} = ${value}`),
    ...(vectors ? vectorMacro : []),
  ])
}

/** Whether a branch from the start-up code is sure to reach `main`. */
export type MainDistance = 'near' | 'far'

/** Calls `main(0, {NULL})`. A main without parameters ignores the two arguments. */
function callMain(distance: MainDistance): string[] {
  const far = [
    '        LDR(.+8, R0)',
    '        BR(.+8)',
    '        LONG(main+PC_SUPERVISOR) // JMP keeps the mode',
    '        JMP(R0, LP)',
    '        DEALLOCATE(2)',
  ]
  return [
    '        LDR(__first_sp, SP)',
    '        LDR(__argv, R0)',
    '        PUSH(R0)                // argv',
    '        PUSH(R31)               // argc',
    ...(distance === 'near' ? ['        CALL(main, 2)'] : far),
  ]
}

const MAIN_DATA = ['', '__first_sp: LONG(__stack_start)', '__argv: LONG(.+4) LONG(0)']

export function kernelStartFile(unit: string, distance: MainDistance): SourceText {
  return generated(unit, 'start', [
    '// Runs main() in kernel mode, and halts with its result in R0.',
    '        VECTOR(__start)',
    ...Array.from({ length: 5 }, () => '        VECTOR(__unexpected)'),
    '',
    '__unexpected:                   // an illegal instruction or an interrupt',
    '        CMOVE(-1, R0)',
    '        BR(__halt)',
    '',
    '__start:',
    ...callMain(distance),
    '__halt: HALT()',
    '        BR(__halt)',
    ...MAIN_DATA,
  ])
}

export function programStartFile(unit: string, distance: MainDistance): SourceText {
  return generated(unit, 'start', [
    '// Runs main(), and ends the process with its result.',
    '__start:',
    ...callMain(distance),
    '__exit: SVC(0)                  // SVC_EXIT',
    '        BR(__exit)',
    ...MAIN_DATA,
  ])
}

/** All that the kernel's table says of a program before it is placed. */
export type ProgramEntry = Pick<ProgramSettings, 'name' | 'console' | 'priority'>

/** The four words that depend on the layout are filled in once the programs have been placed. */
export function programTableFile(unit: string, programs: ProgramEntry[]): SourceText {
  return generated(unit, 'programs', [
    '// A struct Program for each user program. The linker fills in the four words of STORAGE:',
    '// base, size, entry and stack.',
    '.align',
    `${PROGRAM_TABLE}:`,
    ...programs.map(
      ({ console, priority }, index) =>
        `        LONG(__name${index}) STORAGE(4) LONG(${console}) LONG(${priority})`,
    ),
    ...programs.map(({ name }, index) => `__name${index}: .text "${asStringLiteral(name)}"`),
  ])
}

function asStringLiteral(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => {
    const character = String.fromCharCode(byte)
    return /[\w .-]/.test(character) ? character : `\\${byte.toString(8).padStart(3, '0')}`
  }).join('')
}
