import type { StepBackOptions } from '../../debugger/step-back'
import type { FileTexts } from '../../source/files'
import { emulatorContract, type EmulatorContract } from '../features'
import { Client } from '../../rpc/client'
import type { InputOf, ResultOf } from '../../rpc/operation'
import { Server } from '../../rpc/server'
import { Session, type Loaded } from '../session'
import { channel } from '../../rpc/testing/channel'

type Views = EmulatorContract['views']

/** The service as the window reaches it: every request and answer crosses a channel. */
export class TestEmulator extends Client<EmulatorContract> {
  private readonly session: Session
  private files: FileTexts = {}

  constructor() {
    super()
    const [near, far] = channel()
    this.session = new Session(() => server.changed())
    const server: Server<Session> = new Server(emulatorContract, this.session, far)
    this.session.speed = 'flatOut'
    this.connect(near)
  }

  /** The first file is the entry. */
  static async booted(files: FileTexts): Promise<TestEmulator> {
    const emulator = new TestEmulator()
    await emulator.build(files)
    return emulator
  }

  /** For checking results only. */
  get loaded(): Loaded {
    return this.session.require()
  }

  async build(files: FileTexts): Promise<void> {
    const entry = 'timeslice.json' in files ? 'timeslice.json' : Object.keys(files)[0]
    const { loaded, diagnostics } = await this.call('build', { entry, files })
    if (!loaded) throw new Error(JSON.stringify(diagnostics, null, 1))
    this.files = files
  }

  /** The first value of a view that `wanted` accepts. */
  look<Name extends keyof Views & string>(
    name: Name,
    params?: InputOf<Views[Name]>,
    wanted: (value: NonNullable<ResultOf<Views[Name]>>) => boolean = () => true,
  ): Promise<NonNullable<ResultOf<Views[Name]>>> {
    return new Promise((resolve, reject) => {
      const receive = (value: ResultOf<Views[Name]>): void => {
        if (value && !wanted(value)) return
        stop()
        resolve(value!)
      }
      const stop = this.watch(name, params!, receive, (message) => reject(new Error(message)))
    })
  }

  /** Presses Run, and waits for the machine to stop. */
  async runToStop(): Promise<ResultOf<Views['debugStatus']>['stop']> {
    await this.call('run')
    return (await this.look('debugStatus', undefined, ({ activity }) => !activity)).stop
  }

  /** The first line of the project that holds `text`. */
  lineOf(text: string): { file: string; line: number } {
    for (const [file, source] of Object.entries(this.files)) {
      const line = source.split('\n').findIndex((each) => each.includes(text)) + 1
      if (line > 0) return { file, line }
    }
    throw new Error(`No line holds '${text}'.`)
  }

  breakAt(text: string, filter: { condition?: string; process?: number } = {}): Promise<void> {
    return this.call('setBreakpoints', [{ ...this.lineOf(text), enabled: true, ...filter }])
  }

  /** Runs to a breakpoint that is then removed. */
  async runTo(
    ...breakpoint: Parameters<TestEmulator['breakAt']>
  ): ReturnType<TestEmulator['runToStop']> {
    await this.breakAt(...breakpoint)
    const stop = await this.runToStop()
    await this.call('setBreakpoints', [])
    return stop
  }

  /** By line, unless `options` say otherwise. Gives the line that it comes to. */
  async step(
    kind: 'into' | 'over' | 'out' | 'back',
    options: Partial<StepBackOptions> = {},
  ): Promise<string | undefined> {
    const all = { by: 'line', stayWithProcess: false, ...options } as const
    await (kind === 'back' ? this.call('stepBack', all) : this.call('step', { kind, ...all }))
    return this.currentLine()
  }

  /** The names in the call stack, innermost first. */
  async frames(process?: number): Promise<string[]> {
    return (await this.look('callStack', { process })).frames.map(({ name }) => name)
  }

  /** The text of the line that runs next, without its comment. */
  async currentLine(): Promise<string | undefined> {
    const { file, line } = (await this.look('status')).position?.source ?? { file: '', line: 0 }
    const text = (await this.call('machineSources'))[file]?.split('\n')[line - 1]
    return text
      ?.replace(/\/\/.*/, '')
      .replace(/\s+/g, ' ')
      .trim()
  }

  /** An expression as the list of watches shows it. */
  async show(expression: string, context = {}): Promise<string> {
    const view = await this.look('variables', { context, watches: [expression], unfolded: [] })
    return view.watches[0].text
  }
}
