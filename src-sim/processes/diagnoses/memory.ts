/** Stores that ran past their place, and processes sent into the wrong memory. */
import { DeviceRegister, WORD_ADDRESS_MASK, WORD_BYTES } from '../../isa/architecture'
import { functionAt } from '../../project/debug-lookup'
import { counted, grouped, hex } from '../../source/format'
import type { FindingOf } from '../findings'
import { MSTATE_BYTES } from '../kernel/saved-registers'
import { variableAt } from '../kernel/variables'
import { NOWHERE, type Layout } from '../layout'
import { NONE } from '../records'
import { because, type Explanation, type Replay } from './explanation'
import { lastSteps, traceWrongExit } from './last-steps'

export function describeStackOverflow(
  layout: Layout,
  { cycle, pc, address, start }: FindingOf<'stack-overflow'>,
): Explanation {
  const stack = layout.description.stacks.find((each) => each.start === start)
  const name = stack?.name ? `\`${stack.name}\`` : "The kernel's stack"
  const size = stack
    ? `${name} has room for ${counted(stack.end - stack.start, 'byte')}, and SP went past its end. Look for a large local variable, or for a function that calls itself.`
    : 'Look at where SP starts, and for a function that calls itself.'
  const message = `At cycle ${grouped(cycle)} ${layout.contentsOf(address)} was overwritten, by ${layout.placeOf(pc)}. The stack has grown into it. ${size}`
  return { message, address: pc }
}

export function describeOverrun(
  layout: Layout,
  { cycle, pc, address, start }: FindingOf<'overrun'>,
): Explanation {
  const { variables, table } = layout.description
  const holder = variableAt(variables, start)
  const entry = table && holder?.address === table.address && address - start <= MSTATE_BYTES
  const name = entry ? `the registers in an entry of \`${table.name}\`` : `\`${holder?.name}\``
  const words = (address - start) / WORD_BYTES
  const storesR31 = address - start === MSTATE_BYTES && !functionAt(layout.program.debug, pc)
  const advice = storesR31
    ? '`save_all_regs` stores 32 words, R0 to R31: make room for 32, or store only R0 to R30.'
    : 'Look at where that store should stop.'
  const message = `At cycle ${grouped(cycle)} a store at ${layout.placeOf(pc)} ran past the ${counted(words, 'word')} of ${name}, into ${layout.contentsOf(address)}. ${advice}`
  return { message, address: pc }
}

export function describeWrongSpace(
  layout: Layout,
  { cycle, process, owner }: FindingOf<'wrong-space'>,
  replay?: Replay,
): Explanation {
  const where =
    owner === NOWHERE
      ? 'an address space that does not hold its program'
      : `${layout.nameOf(owner)}'s address space`
  const message = `${layout.nameOf(process)} resumed at cycle ${grouped(cycle)} in ${where}.`
  const advice = 'Set up the MMU at every switch, for the process that is about to run.'
  const address = layout.description.timerHandler
  return because(
    { message: `${message} ${advice}`, address },
    replay && lastChoiceOfSpace(layout, replay, cycle),
  )
}

export function describeStrayJump(
  layout: Layout,
  { cycle, since, pc }: FindingOf<'stray-jump'>,
  replay?: Replay,
): Explanation {
  const facts = {
    message: `At cycle ${grouped(cycle)} the kernel jumped to ${hex(pc)} in user mode, where no program lies.`,
  }
  if (!replay) return facts
  const { machine } = replay(cycle)
  const isEntry = layout.programs.some(({ origin }) => origin === pc)
  const isResumption = machine.processes.roster.threads.some(
    (thread) => thread.pc !== NONE && [0, WORD_BYTES].includes(pc - thread.pc),
  )
  if (machine.config.mmu !== 'paged' || !(isEntry || isResumption))
    return because(facts, traceWrongExit(layout, replay, since - 1, cycle))
  const message =
    machine.userSpace().kind === 'physical'
      ? '`MMU_PAGE_MAP` was 0, so that address is physical, and not in a program.'
      : `That is where ${isEntry ? 'programs start' : 'a process left off'}, but the page map does not lead to its program.`
  return because(because(facts, { message }), lastChoiceOfSpace(layout, replay, cycle))
}

/** The store to the MMU's first register before a return, or else that return. */
function lastChoiceOfSpace(layout: Layout, replay: Replay, cycle: number): Explanation {
  const { mmu } = layout.program.config
  const register =
    (mmu === 'paged' ? DeviceRegister.pageMap : DeviceRegister.base) & WORD_ADDRESS_MASK
  const since = replay(cycle - 1).machine.kernelStay?.since ?? cycle
  const steps = lastSteps(layout, replay, since - 1, cycle)
  const store = steps.find(
    ({ instruction, operand }) => instruction?.form === 'store' && operand === register,
  )
  return store
    ? { message: `The MMU was last set by ${store.description}.`, address: store.address }
    : { message: '', address: steps[0]?.address }
}
