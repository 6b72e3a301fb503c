import { Beta } from './beta'
import type { Bootable, Machine } from './contract'
import { Core, type Engine } from './core'
import { createInterpreter } from './interpreter'
import { storageBytes } from './storage'

/** A machine just after reset, on the interpreter. */
export function createMachine(program: Bootable): Machine {
  const { core, engine } = interpretedParts(program)
  return new Beta(core, engine)
}

export function interpretedParts(program: Bootable): { core: Core; engine: Engine } {
  const core = new Core(program, new ArrayBuffer(storageBytes(program.config.memoryBytes)))
  return { core, engine: createInterpreter(core) }
}
