/** What the Datapath panel draws. */
import { disassemble } from '../../isa/disassemble'
import {
  datapathOf,
  isInterrupt,
  physicalForRunningCode,
  type Datapath,
} from '../../machine/datapath'
import { nearestLabel } from '../../project/debug-lookup'
import type { Loaded } from '../session'

export interface DatapathView extends Datapath {
  /** The cycle that is about to run. */
  cycle: number
  /** The instruction at the PC, as a student would write it. Absent where there is none. */
  text?: string
  /** The IRQ line, which stays high in kernel mode while a request waits. */
  request: boolean
}

export function datapathViewOf({ machine, program }: Loaded): DatapathView {
  const datapath = datapathOf(machine)
  const { word, pc } = datapath.wires
  const labelAt = (address: number): string | undefined => {
    const label = nearestLabel(program.debug, physicalForRunningCode(machine, address) ?? -1)
    return label?.offset === 0 ? label.name : undefined
  }
  return {
    ...datapath,
    cycle: machine.cycles + (machine.status === 'halted' ? 0 : 1),
    request: isInterrupt(datapath.kind) || Object.values(machine.pending).includes(true),
    text: word === undefined ? undefined : disassemble(word, pc, { ...machine.config, labelAt }),
  }
}
