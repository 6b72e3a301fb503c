/** The bare machine: registers, memory, instructions and consoles. */
import { consoleViews } from './consoles'
import { disassemblyViews } from './disassembly'
import { memoryCommands, memoryViews } from './memory'
import { registerViews } from './registers'

export const inspectionCommands = memoryCommands
export const inspectionViews = {
  ...registerViews,
  ...memoryViews,
  ...disassemblyViews,
  ...consoleViews,
}
