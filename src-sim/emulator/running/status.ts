import { z } from 'zod'
import { SUPERVISOR_BIT, TICKS_PER_SECOND } from '../../isa/architecture'
import type { Fault } from '../../machine/contract'
import type { MachineConfig } from '../../project/program'
import { view } from '../../rpc/operation'
import type { Session } from '../session'
import { unlessSame } from '../../rpc/unless-same'
import { positionOf, type Position } from './position'
import type { ObservedMachine } from '../../processes/observed-machine'

export interface MachineStatus {
  /** Goes up whenever the machine is replaced or power-cycled. */
  generation: number
  /** Goes up with each key, click or edit, which may change nothing else here. */
  inputs: number
  name: string
  state: 'running' | 'paused' | 'halted' | 'faulted'
  cycles: number
  /** Simulated time. */
  seconds: number
  pc: number
  supervisor: boolean
  /** The process that runs, or that the kernel interrupted. */
  process?: { id: number; name: string }
  pending: ObservedMachine['pending']
  position?: Position
  fault?: Fault
  config: MachineConfig
}

function statusOf(session: Session): MachineStatus | undefined {
  if (!session.loaded) return undefined
  const { machine, program } = session.loaded
  const account = machine.accounts().processes.find(({ id }) => id === machine.process)
  return {
    generation: session.generation,
    inputs: session.inputsGiven,
    name: program.name,
    state: session.running ? 'running' : machine.status === 'ready' ? 'paused' : machine.status,
    cycles: machine.cycles,
    seconds: machine.cycles / machine.config.timerPeriod / TICKS_PER_SECOND,
    pc: machine.pc,
    supervisor: machine.pc >= SUPERVISOR_BIT,
    process: account && { id: account.id, name: account.name },
    pending: machine.pending,
    position: positionOf(machine, program.debug),
    fault: machine.fault,
    config: machine.config,
  }
}

export const statusViews = {
  status: view(z.undefined(), (session: Session, _, previous: MachineStatus | undefined) =>
    unlessSame(statusOf(session), previous),
  ),
}
