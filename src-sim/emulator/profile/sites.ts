/** What a profile calls each instruction: the function that holds it, and its source line. */
import { isStartUp } from '../../debugger/code-map'
import { functionAt, lineAt, nearestLabel } from '../../project/debug-lookup'
import type { DebugInfo } from '../../project/program'
import type { SourceLine } from '../../source/diagnostic'
import { baseName } from '../../source/files'

/** A C function, or the assembly from one label to the next. */
export interface Routine {
  name: string
  kind: 'c' | 'assembly' | 'startUp'
  /** Two C files may each have a static function of one name. */
  file?: string
}

export interface Site {
  routine: Routine
  line: SourceLine | undefined
}

/** Equal routines and equal lines are the same object, so they can be compared and used as keys. */
export class Sites {
  private readonly byAddress = new Map<number, Site>()
  private readonly routines = new Map<string, Routine>()
  private readonly lines = new Map<string, SourceLine>()
  private readonly unknown: Site = {
    routine: { name: 'no source', kind: 'assembly' },
    line: undefined,
  }

  constructor(private readonly debug: DebugInfo) {}

  /** `address` is where the linker put the instruction. */
  at(address: number): Site {
    return this.byAddress.get(address) ?? this.find(address)
  }

  private find(address: number): Site {
    const entry = lineAt(this.debug, address)
    if (!entry) return this.unknown
    const line = entry.c ?? entry.assembly
    const site = {
      routine: intern(this.routines, this.routineAt(address, line)),
      line: intern(this.lines, { file: line.file, line: line.line }),
    }
    this.byAddress.set(address, site)
    return site
  }

  /** Assembly before the first label, such as the vectors, goes by the name of its file. */
  private routineAt(address: number, line: SourceLine): Routine {
    const procedure = functionAt(this.debug, address)
    if (procedure) return { name: procedure.name, kind: 'c', file: procedure.declared.file }
    if (isStartUp(line)) return { name: 'start-up code', kind: 'startUp' }
    const name = nearestLabel(this.debug, address)?.name ?? baseName(line.file)
    return { name, kind: 'assembly', file: line.file }
  }
}

function intern<Value>(known: Map<string, Value>, value: Value): Value {
  const key = JSON.stringify(value)
  if (!known.has(key)) known.set(key, value)
  return known.get(key)!
}
