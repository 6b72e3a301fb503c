import type { EventKind } from '@sim/debugger/events'
import type { StepOptions } from '@sim/debugger/stepping'
import type { SourceLine } from '@sim/source/diagnostic'
import { useEditor } from '../editor/store'
import { asBuilt } from '../state/source-lines'
import { useMachine } from '../state/machine'
import { emulator } from '../platform/emulator'
import type { Command } from '../platform/feature'
import { useLayout } from '../state/layout'
import { useProject } from '../state/project'
import { holdsCode, useBreakpoints } from './breakpoints'
import { askForCycle, askForWatchpoint, askWhoLastWrote } from './questions'
import { useDebugger } from './store'

const STEPS = [
  { kind: 'over', title: 'Step Over', keys: 'F10' },
  { kind: 'into', title: 'Step Into', keys: 'F11' },
  { kind: 'out', title: 'Step Out', keys: 'Shift+F11' },
] as const

const EVENT_TITLES: Record<EventKind, string> = {
  interrupt: 'Interrupt',
  kernelEntry: 'Entry to the Kernel',
  contextSwitch: 'Context Switch',
  userReturn: 'Return to User Mode',
}

export function debugCommands(): Command[] {
  const groups = {
    '1 step': forwards(),
    '2 back': backwards(),
    '3 options': options(),
    '4 points': points(),
  }
  const { atHome } = useLayout()
  return Object.entries(groups).flatMap(([group, commands]) =>
    commands.map((command) => ({
      ...command,
      menu: 'Debug',
      group,
      enabled: !atHome && command.enabled !== false,
    })),
  )
}

function stepOptions(): StepOptions {
  const { by, stayWithProcess } = useDebugger()
  return { by, stayWithProcess }
}

/** These build when there is no machine yet. After an edit they go on with the old one. */
function forwards(): Command[] {
  const machine = useMachine()
  const { state } = machine
  const enabled = state === 'paused' || state === 'running' || (!state && !!useProject().current)
  const withMachine = (move: () => Promise<unknown>) => async (): Promise<unknown> =>
    (await machine.ensureLoaded()) && move()
  return [
    ...STEPS.map(({ kind, title, keys }) => ({
      id: `debug.step.${kind}`,
      title,
      keys,
      enabled,
      run: withMachine(() => emulator.call('step', { kind, ...stepOptions() })),
    })),
    {
      id: 'debug.runToCursor',
      title: 'Run to Cursor',
      keys: 'F4',
      enabled: enabled && holdsCode(useEditor().active),
      run: runToCursor,
    },
    ...Object.entries(EVENT_TITLES).map(([event, title]) => ({
      id: `debug.runUntil.${event}`,
      title: `Run to the Next ${title}`,
      enabled,
      run: withMachine(() => emulator.call('runUntil', event as EventKind)),
    })),
  ]
}

/** Like Run, it builds first if the code has changed. */
async function runToCursor(): Promise<void> {
  const place = cursor()
  const line = (await useMachine().ensureBuilt()) && asBuilt(place)
  if (line) await emulator.call('runToLine', line)
}

function cursor(): SourceLine {
  return { file: useEditor().active ?? '', line: useEditor().cursor.line }
}

function backwards(): Command[] {
  const debug = useDebugger()
  const enabled = useMachine().state !== undefined
  return [
    {
      id: 'debug.stepBack',
      title: 'Step Back',
      keys: 'CmdOrCtrl+F10',
      run: () => emulator.call('stepBack', { ...stepOptions(), over: true }),
    },
    {
      id: 'debug.stepBackInto',
      title: 'Step Back Into',
      keys: 'CmdOrCtrl+F11',
      run: () => emulator.call('stepBack', stepOptions()),
    },
    {
      id: 'debug.stepBackCycle',
      title: 'Step Back One Cycle',
      keys: 'Shift+F7',
      run: () => emulator.call('stepBack', { by: 'instruction', stayWithProcess: false }),
    },
    {
      id: 'debug.continueBackwards',
      title: 'Continue Backwards',
      keys: 'Shift+F5',
      run: () => emulator.call('continueBackwards'),
    },
    ...(['interrupt', 'contextSwitch'] as const).map((event) => ({
      id: `debug.runBackTo.${event}`,
      title: `Go Back to the Last ${EVENT_TITLES[event]}`,
      run: () => emulator.call('runBackTo', event),
    })),
    { id: 'debug.whoLastWrote', title: 'Who Last Wrote…', run: askWhoLastWrote },
    { id: 'debug.goToCycle', title: 'Go to Cycle…', keys: 'CmdOrCtrl+J', run: askForCycle },
    {
      id: 'debug.goToPresent',
      title: 'Go to the Latest Cycle',
      enabled: debug.inPast,
      run: () =>
        debug.status?.recordedUntil && emulator.call('goToCycle', debug.status.recordedUntil),
    },
  ].map((command) => ({ enabled, ...command }))
}

function options(): Command[] {
  const debug = useDebugger()
  return [
    {
      id: 'debug.byInstruction',
      title: 'Step by Instruction',
      checked: debug.by === 'instruction',
      run: () => (debug.by = debug.by === 'line' ? 'instruction' : 'line'),
    },
    {
      id: 'debug.stayWithProcess',
      title: 'Stay with One Process',
      checked: debug.stayWithProcess,
      run: () => (debug.stayWithProcess = !debug.stayWithProcess),
    },
  ]
}

function points(): Command[] {
  const breakpoints = useBreakpoints()
  const editor = useEditor()
  return [
    {
      id: 'debug.toggleBreakpoint',
      title: 'Toggle Breakpoint',
      keys: 'F9',
      enabled: holdsCode(editor.active),
      run: () => breakpoints.toggle(cursor()),
    },
    {
      id: 'debug.editBreakpoint',
      title: 'Conditional Breakpoint…',
      keys: 'Shift+F9',
      enabled: holdsCode(editor.active),
      run: () => (breakpoints.editing = cursor()),
    },
    {
      id: 'debug.addWatchpoint',
      title: 'Add Watchpoint…',
      enabled: useMachine().state !== undefined,
      run: askForWatchpoint,
    },
    {
      id: 'debug.removeAll',
      title: 'Remove All Breakpoints and Watchpoints',
      run() {
        breakpoints.clear()
        return emulator.call('setWatchpoints', [])
      },
    },
  ]
}
