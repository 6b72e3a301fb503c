import { z } from 'zod'
import { processSchema } from '../../debugger/stop-points'
import { checkoffOf } from '../../machine/checkoff'
import { word } from '../debugging/context'
import { command } from '../../rpc/operation'
import type { Session } from '../session'
import { contextSwitchOf } from './context-switch'
import { coreDumpOf, keptDumps } from './core-dumps'
import { datapathViewOf } from './datapath'
import { diagnosesOf } from './diagnoses'
import { frozenKernelOf } from './frozen-kernel'
import { runToBeforeInterrupt, runToBeforeSwitch, runToNextCopy } from './run-to'
import { machineView } from './machine-view'
import { pageMapsOf, translationsOf } from './page-maps'
import { processesOf } from './processes'

const none = z.undefined()

export const systemCommands = {
  runToBeforeInterrupt: command(none, (session: Session) =>
    session.perform('step', runToBeforeInterrupt),
  ),
  runToBeforeSwitch: command(none, (session: Session) =>
    session.perform('step', () => runToBeforeSwitch(session.require())),
  ),
  /** Leaves a machine that is moving alone, so that Run ends a slow-motion replay. */
  runToNextCopy: command(none, (session: Session) =>
    session.running ? undefined : session.perform('step', () => runToNextCopy(session.require())),
  ),
}

export const systemViews = {
  datapath: machineView(none, datapathViewOf),
  contextSwitch: machineView(none, (_, session) => contextSwitchOf(session)),
  processes: machineView(none, (_, session) => processesOf(session)),
  pageMaps: machineView(none, pageMapsOf),
  translations: machineView(word, (loaded, _, address) => translationsOf(loaded, address)),
  coreDumps: machineView(none, keptDumps),
  coreDump: machineView(processSchema, (loaded, _, process) => coreDumpOf(loaded, process)),
  diagnoses: machineView(none, (_, session) => diagnosesOf(session)),
  frozenKernel: machineView(none, (_, session) => frozenKernelOf(session)),
  checkoff: machineView(none, ({ program, machine }) => checkoffOf(program, machine)),
}
