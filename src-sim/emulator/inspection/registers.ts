import { z } from 'zod'
import { liveThread, memoryIn } from '../../debugger/thread'
import { DeviceRegister, LP, SUPERVISOR_BIT, XP } from '../../isa/architecture'
import type { MachineConfig } from '../../project/program'
import { view } from '../../rpc/operation'
import type { Session } from '../session'
import { momentOf, placeName } from './labels'

type Device = keyof typeof DeviceRegister

export interface RegistersView {
  moment: string
  pc: number
  registers: readonly number[]
  /** Where the registers that hold code addresses point, as `loop+8`. */
  places: { pc?: string; [LP]?: string; [XP]?: string }
  /** Those that this machine has. */
  devices: { name: Device; address: number; value: number }[]
}

const MMU_REGISTERS: Record<MachineConfig['mmu'], Device[]> = {
  none: [],
  segmented: ['base', 'bounds'],
  paged: ['pageMap', 'pageCount', 'faultAddress', 'faultCause'],
}

function registersOf({ loaded, generation }: Session): RegistersView | undefined {
  if (!loaded) return undefined
  const { machine, program } = loaded
  const { pc, registers } = liveThread(machine)
  const place = (address: number): string | undefined => {
    const space = address >= SUPERVISOR_BIT ? undefined : machine.userSpace()
    return placeName(program.debug, memoryIn(machine, space), address)
  }
  const link = (register: number): string | undefined =>
    registers[register] === 0 ? undefined : place(registers[register])
  const { mmu, consoles } = machine.config
  const devices: Device[] = consoles > 1 ? [...MMU_REGISTERS[mmu], 'console'] : MMU_REGISTERS[mmu]
  return {
    moment: momentOf(generation, loaded),
    pc,
    registers,
    places: { pc: place(pc), [LP]: link(LP), [XP]: link(XP) },
    devices: devices.map((name) => {
      const address = DeviceRegister[name]
      return { name, address, value: machine.readWord(address >>> 0) ?? 0 }
    }),
  }
}

export const registerViews = { registers: view(z.undefined(), registersOf) }
