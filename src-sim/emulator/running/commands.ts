import { z } from 'zod'
import { MAX_CONSOLES } from '../../isa/architecture'
import { momentSchema } from '../../snapshot/moment-schema'
import type { Diagnostic } from '../../source/diagnostic'
import type { FileTexts } from '../../source/files'
import type { ProjectSources } from '../../project/program'
import { buildSources, projectSourcesSchema } from '../../project/project-sources'
import { command } from '../../rpc/operation'
import type { Session } from '../session'
import { speedSchema } from './speed'

export interface BuildReport {
  loaded: boolean
  diagnostics: Diagnostic[]
}

const none = z.undefined()
const coordinate = z.int().min(0).max(0x7fff)

function build(session: Session, sources: ProjectSources): BuildReport {
  const { program, diagnostics } = buildSources(sources)
  if (program) session.load(program)
  return { loaded: program !== undefined, diagnostics }
}

export const runningCommands = {
  /** A build with errors leaves the machine as it was. */
  build: command(projectSourcesSchema, build),
  /** For a project that has just been opened. It never replaces a machine that came meanwhile. */
  buildIfEmpty: command(projectSourcesSchema, (session: Session, sources) => {
    if (!session.loaded) build(session, sources)
  }),
  /** Opens a run at a cycle, with its history back to reset and its later inputs still to come. */
  openRun: command(momentSchema, (session: Session, moment) => session.openRun(moment)),
  unload: command(none, (session: Session) => session.unload()),
  run: command(none, (session: Session) => session.run()),
  pause: command(none, (session: Session) => session.pause()),
  stepCycle: command(none, (session: Session) => session.step()),
  powerCycle: command(none, (session: Session) => session.powerCycle()),
  setSpeed: command(speedSchema, (session: Session, speed) => void (session.speed = speed)),
  typeKeys: command(
    z.object({
      console: z.int().min(0).lt(MAX_CONSOLES),
      codes: z.array(z.int().min(0).max(0x10ffff)),
    }),
    (session: Session, { console, codes }) => session.typeKeys(console, codes),
  ),
  click: command(z.object({ x: coordinate, y: coordinate }), (session: Session, { x, y }) =>
    session.click(x, y),
  ),
  /** Every text that the loaded machine was built from. */
  machineSources: command(none, (session: Session): FileTexts => {
    return session.loaded?.program.debug.sources ?? {}
  }),
}
