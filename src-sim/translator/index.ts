import { Beta } from '../machine/beta'
import type { Bootable, EngineName, Machine } from '../machine/contract'
import { Core, type Engine } from '../machine/core'
import { interpretedParts } from '../machine/create-machine'
import { DEFAULT_EAGERNESS, type Eagerness } from './hotspots'
import { layoutFor } from './layout'
import { Translator, type Statistics } from './translator'
import { canCompile } from './wasm-writer'

export interface MachineParts<Executing extends Engine = Engine> {
  core: Core
  engine: Executing
}

/** A machine just after reset. */
export function createFastMachine(program: Bootable, engine?: EngineName): Machine {
  const parts = assembleMachine(program, engine)
  return new Beta(parts.core, parts.engine)
}

/**
 * It gets the interpreter, as `Machine.engine` tells, if the host does not allow WebAssembly or has
 * no address space left for another WebAssembly memory.
 */
export function assembleMachine(program: Bootable, engine: EngineName = 'wasm'): MachineParts {
  if (engine === 'interpreter' || !canCompile()) return interpretedParts(program)
  try {
    return translatedParts(program, DEFAULT_EAGERNESS)
  } catch (error) {
    if (error instanceof RangeError) return interpretedParts(program)
    throw error
  }
}

function translatedParts(program: Bootable, eagerness: Eagerness): MachineParts<Translator> {
  const layout = layoutFor(program.config)
  const memory = new WebAssembly.Memory({ initial: layout.wasmPages, maximum: layout.wasmPages })
  const core = new Core(program, memory.buffer)
  return { core, engine: new Translator(core, memory, layout, eagerness) }
}

export class TranslatedBeta extends Beta {
  private readonly translator: Translator

  constructor(program: Bootable, eagerness: Eagerness = DEFAULT_EAGERNESS) {
    const { core, engine } = translatedParts(program, eagerness)
    super(core, engine)
    this.translator = engine
  }

  get statistics(): Statistics {
    return this.translator.statistics
  }
}
