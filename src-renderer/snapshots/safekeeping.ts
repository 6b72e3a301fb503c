/**
 * Keeps the machine without being asked. The `quit` slot is written on leaving a project and comes
 * back by itself. The `checkpoint` slot is written as the machine moves, and is offered after a crash.
 */
import { Disconnected } from '@sim/rpc/client'
import { grouped, messageOf } from '@sim/source/format'
import { watch } from 'vue'
import { z } from 'zod'
import { useLayout } from '../state/layout'
import { useMachine } from '../state/machine'
import { desktop } from '../platform/desktop'
import { emulator } from '../platform/emulator'
import { readSetting, writeSetting } from '../platform/settings'
import { beforeQuit, launch } from '../platform/start'
import { useProject } from '../state/project'
import { dismiss, notices, notify } from '../platform/notices'
import { NO_PROJECT, useSnapshots } from './store'

type Slot = 'quit' | 'checkpoint'

const RESTARTED = 'The emulator stopped unexpectedly and was restarted. Your files are safe.'
const CRASHED = 'Timeslice stopped unexpectedly last time.'
const OFFER = 'Restore checkpoint'
const CHECKPOINT_DELAY_MS = 3000
/** A machine that is slow to save is saved less often: at most this share of the time. */
const CHECKPOINT_TIME_SHARE = 0.02

/** What the window must know to show a kept machine as it was. `visitor`, as released, is its `externalName`. */
const keptSchema = z.object({ cycles: z.number(), visitor: z.string().optional() })
type KeptMachine = z.infer<typeof keptSchema> & { bytes: Uint8Array }
const keptKey = (project: string, slot: Slot): string => `snapshots.${slot}:${project}`

export function startSafekeeping(): void {
  const snapshots = useSnapshots()
  const project = useProject()
  const machine = useMachine()
  const checkpoints = keepCheckpoints()
  let wasOffered = false

  async function leave(): Promise<void> {
    const { owner } = snapshots
    await checkpoints.settle()
    withdrawOffer()
    // A checkpoint from before a crash is worth more than a machine that has never run.
    if (!machine.status || (wasOffered && machine.status.cycles === 0)) return
    // One that stands at reset, on code that has since been edited, is better built again.
    if (machine.status.cycles === 0 && machine.outdated) await forget(owner, 'quit')
    else await keep(owner, 'quit')
    await forget(owner, 'checkpoint')
  }
  beforeQuit(leave)
  project.beforeLeaving(leave)

  /** A checkpoint is left over only when the machine was lost. */
  async function arrive(owner: string): Promise<void> {
    wasOffered = await offerCheckpoint(owner, CRASHED).catch(() => false)
    if (!wasOffered) await resume(owner)
  }
  machine.onOpened((id) =>
    Promise.all([arrive(id), forget(NO_PROJECT, 'quit'), forget(NO_PROJECT, 'checkpoint')]),
  )
  watch(
    () => launch.done,
    () => !project.current && !launch.withPath && arrive(NO_PROJECT),
  )
  desktop.on('emulator.restarted', () => void announceRestart(checkpoints))
}

async function announceRestart(checkpoints: Checkpoints): Promise<void> {
  await checkpoints.settle()
  const isOffered = await offerCheckpoint(useSnapshots().owner, RESTARTED).catch(() => false)
  if (!isOffered) notify(RESTARTED, 'danger')
}

interface Checkpoints {
  /** Cancels the next one, and waits for one that is being written. */
  settle(): Promise<void>
}

function keepCheckpoints(): Checkpoints {
  const machine = useMachine()
  let timer: ReturnType<typeof setTimeout> | undefined
  let writing = Promise.resolve()
  let delay = CHECKPOINT_DELAY_MS
  let hasWarned = false

  async function write(): Promise<void> {
    timer = undefined
    // A fresh build is one keystroke away, and not worth a checkpoint's place.
    if (!machine.status?.cycles) return
    const started = performance.now()
    try {
      await keep(useSnapshots().owner, 'checkpoint')
    } catch (error) {
      if (error instanceof Disconnected || hasWarned || !machine.state) return
      hasWarned = true
      notify(`The automatic checkpoint was not saved. ${messageOf(error)}`, 'warning')
    }
    delay = Math.max(CHECKPOINT_DELAY_MS, (performance.now() - started) / CHECKPOINT_TIME_SHARE)
  }

  watch(
    () => machine.status,
    () => (timer ??= setTimeout(() => (writing = write()), delay)),
  )
  return {
    settle(): Promise<void> {
      clearTimeout(timer)
      timer = undefined
      return writing
    },
  }
}

async function keep(project: string, slot: Slot): Promise<void> {
  const { externalName } = useMachine()
  const { bytes, cycles } = await emulator.call('saveSnapshot')
  await desktop.invoke('snapshot.keep', { project, slot, bytes })
  writeSetting(keptKey(project, slot), { cycles, visitor: externalName })
}

async function forget(project: string, slot: Slot): Promise<void> {
  if (!readSetting(keptKey(project, slot), keptSchema)) return
  writeSetting(keptKey(project, slot), undefined)
  await desktop.invoke('snapshot.remove', { project, slot })
}

async function resume(project: string): Promise<void> {
  try {
    const kept = await read(project, 'quit')
    // It never replaces a machine that the user has built or loaded meanwhile.
    if (kept) await restore(kept, 'The machine kept from last time', true)
  } catch (error) {
    if (error instanceof Disconnected) return
    notify(messageOf(error), 'warning')
    await forget(project, 'quit')
  }
}

/** The offer holds the checkpoint's bytes, so it stays good while newer ones are written. */
async function offerCheckpoint(project: string, cause: string): Promise<boolean> {
  const kept = await read(project, 'checkpoint')
  if (!kept) return false
  withdrawOffer()
  notify(
    `${cause} There is a checkpoint of the machine at cycle ${grouped(kept.cycles)}.`,
    'warning',
    { title: OFFER, run: () => restore(kept, 'The checkpoint', false) },
  )
  return true
}

function withdrawOffer(): void {
  notices.value
    .filter(({ action, message }) => action?.title === OFFER || message === RESTARTED)
    .forEach(dismiss)
}

/** Undefined also when the user has gone on to another project meanwhile. */
async function read(project: string, slot: Slot): Promise<KeptMachine | undefined> {
  const kept = readSetting(keptKey(project, slot), keptSchema)
  const file = kept && (await desktop.invoke('snapshot.read', { project, slot }))
  return file && project === useSnapshots().owner ? { ...kept, bytes: file.bytes } : undefined
}

async function restore(kept: KeptMachine, name: string, onlyIfEmpty: boolean): Promise<void> {
  const { current } = useProject()
  const loaded = await emulator.call('loadSnapshot', { name, bytes: kept.bytes, onlyIfEmpty })
  if (!loaded || useProject().current !== current) return
  const machine = useMachine()
  if (!current) useLayout().atHome = false
  if (kept.visitor || !current) await machine.adopt(kept.visitor ?? name)
  else machine.externalName = undefined
}
