/** All that reaches a machine from outside. A program and its timed inputs determine a run. */
import type { Machine } from './contract'

export type MachineInput =
  | { kind: 'key'; console: number; code: number }
  | { kind: 'click'; x: number; y: number }
  /** An extra timer request, as `Machine.raiseTimer` makes. */
  | { kind: 'tick' }
  | { kind: 'register'; register: number; value: number }
  | { kind: 'pc'; value: number }
  /** `address` is physical. */
  | { kind: 'word'; address: number; value: number }

export type TimedInput = MachineInput & {
  /** It arrives when this many cycles are complete. Lists of inputs are in cycle order. */
  cycle: number
  /** The next instruction had already faulted, which takes no cycle. */
  afterFault?: boolean
}

export function applyInput(machine: Machine, input: MachineInput): void {
  switch (input.kind) {
    case 'key':
      return machine.typeKey(input.console, input.code)
    case 'click':
      return machine.click(input.x, input.y)
    case 'tick':
      return machine.raiseTimer()
    case 'register':
      return machine.setRegister(input.register, input.value)
    case 'pc':
      return machine.setPc(input.value)
    case 'word':
      return machine.writeWord(input.address, input.value)
  }
}
