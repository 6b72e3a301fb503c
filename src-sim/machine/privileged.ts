/** The kernel-only instructions. */
import { TICKS_PER_SECOND, ZERO_REGISTER } from '../isa/architecture'
import { decode, followingPc, isUnconditionalBranch } from '../isa/decode'
import type { Instruction } from '../isa/instructions'
import { NO_CLICK, type Core } from './core'

const CARRIAGE_RETURN = 13
const LINE_FEED = 10

/** Whether the running code may use a kernel-only instruction. */
export function isPermitted(core: Core, instruction: Instruction): boolean {
  return !core.inUserMode || (instruction.mnemonic === 'HALT' && !hasTrapHandler(core))
}

function hasTrapHandler({ config, memory, vectors }: Core): boolean {
  const word = memory[vectors.illegal >>> 2]
  if (config.vectors === 'table') return word !== 0
  const decoded = decode(word, config)
  // BEQ(R31, .+4, Rc) goes nowhere: it is how a program reads its own PC.
  const onlyReadsPc = decoded.literal === 0 && decoded.rc !== ZERO_REGISTER
  return isUnconditionalBranch(decoded) && !onlyReadsPc
}

/** Runs one cycle, or as many as `maxCycles` if it is an RDCHAR that has no key to read. */
export function executePrivileged(core: Core, instruction: Instruction, maxCycles: number): void {
  const { devices } = core
  core.cycles++
  switch (instruction.mnemonic) {
    case 'HALT':
      core.status = 'halted'
      core.stop = 'halt'
      return
    case 'RDCHAR': {
      const code = core.keyQueue.take(devices.console)
      if (code === undefined) {
        core.cycles += maxCycles - 1
        return
      }
      core.writeRegister(0, code === CARRIAGE_RETURN ? LINE_FEED : code)
      break
    }
    case 'WRCHAR':
      writeCharacter(core, core.registers[0] & 0xffff)
      break
    case 'CYCLE':
      core.writeRegister(0, core.cycles)
      break
    case 'TIME':
      core.writeRegister(0, (core.cycles * 1000) / (core.config.timerPeriod * TICKS_PER_SECOND))
      break
    case 'CLICK':
      core.writeRegister(0, devices.click)
      devices.click = NO_CLICK
      devices.mousePending = false
      break
    case 'RANDOM':
      devices.random = (devices.random + 0x9e3779b9) >>> 0
      core.writeRegister(0, scramble(devices.random))
      break
    case 'SEED':
      devices.random = core.registers[0] >>> 0
      break
  }
  core.pc = followingPc(core.pc)
}

function writeCharacter(core: Core, code: number): void {
  const { console } = core.devices
  if (console >= core.screens.length) return
  core.screens[console].write(code)
  core.observer?.output(core.cycles, console, code)
}

/** MurmurHash3's finaliser. Over a counter it makes a generator that takes any seed, 0 included. */
function scramble(counter: number): number {
  let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b)
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
  return bits ^ (bits >>> 16)
}
