/** A process that faults never runs again, and its console says so. */
import { z } from 'zod'
import { grouped, hex } from '../../source/format'
import { processField } from '../format/fields'
import { checkKind } from './check-kind'

const schema = z.strictObject({
  kind: z
    .literal('stops')
    .describe('A process faults, is told so on its own console, and never runs again.'),
  process: processField,
})

export const stops = checkKind(schema, ({ process }, trial) => {
  const { layout } = trial
  const { visits, output, machine } = trial.recording({ mustFinish: true })
  const name = layout.nameOf(process)
  const index = visits.findIndex(
    ({ cause, before }) => cause === 'fault' && before?.process === process,
  )
  const fault = visits[index]?.before
  if (!fault) {
    const message = `${name} does something forbidden in this run, but it never faulted.`
    return { message, cycle: machine.cycles }
  }

  const faulted = `${name} faulted at PC ${hex(fault.pc)} in cycle ${grouped(fault.cycle)}`
  const resumed = visits.slice(index).find(({ after }) => after?.process === process)?.after
  if (resumed) {
    const outcome =
      resumed.pc === fault.pc
        ? 'It tries the same instruction again, and will fault for ever.'
        : 'It goes on as if the instruction had worked, and nothing that it computes can be trusted.'
    const message = `${faulted}, but the kernel resumed it at cycle ${grouped(resumed.cycle)}. ${outcome} It must stop being \`READY\`, and another process must get the CPU.`
    return { message, cycle: resumed.cycle }
  }

  const { console = 0 } = layout.unitOf(process)
  const said = output.filter(({ visit }) => visit === visits[index])
  if (said.some((character) => character.console === console)) return undefined
  const instead = said.length > 0 ? ` The message went to console ${said[0].console}.` : ''
  const message = `${faulted} and was stopped, but nothing on its console, ${console}, tells its owner why.${instead}`
  return { message, cycle: said[0]?.cycle ?? machine.cycles }
})
