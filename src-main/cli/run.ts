import { once } from 'node:events'
import { extname, resolve } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { diagnosesOfRun, freshRun, runInSlices, typedInputs } from '@sim/emulator/batch-run'
import { checkoffOf } from '@sim/machine/checkoff'
import { MAX_SNAPSHOT_BYTES } from '@sim/snapshot/size-limit'
import { loadSnapshot, saveSnapshot, type SavedRun } from '@sim/snapshot/snapshot'
import { filesInMemory } from '@sim/source/files'
import { Option, type Command } from 'commander'
import { writeAtomically } from '../files/atomic-write'
import { readBounded } from '../files/bounded-read'
import { attempt } from '../files/file-errors'
import { isSameFile } from '../files/same-file'
import { refuseToOverwrite } from './asm'
import { buildOptionsOf, defineOption, includeOption } from './build-options'
import { buildPlace, placeOf, printDiagnostics } from './build-path'
import { ReportedOutput, TerminalOutput, type ConsoleOutput } from './console-output'
import { EXIT_BAD_INPUT, EXIT_FAILED } from './exit-status'
import { parseCount, parseMemory, parseSwitches, type RunOptions } from './run-options'
import { jsonReport, runDiagnostics, summary } from './run-report'
import { TraceOutput } from './trace-output'

export function addRunCommand(program: Command): void {
  program
    .command('run')
    .description('run a program until it halts, faults, has had its cycles, or gets Ctrl+C')
    .argument('<path>', 'a source file, a project folder or a .tsnap snapshot')
    .addOption(defineOption())
    .addOption(includeOption())
    .option('--cycles <n>', 'how many more cycles to run', parseCount)
    .option('--input <text>', 'type this on console 0, a key every 100,000 cycles')
    .option('--options <list>', 'as .options, such as clock,tty', parseSwitches)
    .option('--memory <bytes>', 'the size of memory', parseMemory)
    .addOption(new Option('--engine <name>', 'how to execute').choices(['interpreter', 'wasm']))
    .option('--save <file.tsnap>', 'save a snapshot at the end')
    .option('--trace <file.json>', "write the run in Chrome's trace format, for Perfetto")
    .option('--json', 'print the final state as JSON')
    .action(runPath)
}

async function runPath(path: string, options: RunOptions): Promise<void> {
  refuseTraceOver(options.trace, [path, options.save])
  const { run, root } =
    extname(path).toLowerCase() === '.tsnap' ? resume(path, options) : boot(path, options)
  if (!run) return void (process.exitCode = EXIT_BAD_INPUT)
  const output = options.json ? new ReportedOutput(run.machine) : new TerminalOutput(run.machine)
  const traceFile = options.trace === undefined ? undefined : new TraceOutput(options.trace, run)
  const started = performance.now()
  await execute(run, options, output, traceFile)
  traceFile?.close()
  const seconds = (performance.now() - started) / 1000
  const diagnoses = diagnosesOfRun(run)

  if (output instanceof ReportedOutput)
    await print(output.json(jsonReport(run, diagnoses, seconds)))
  else console.error(`${output.midLine ? '\n' : ''}${summary(run.machine)}`)
  printDiagnostics(runDiagnostics(run, diagnoses), filesInMemory(run.program.debug.sources), root)
  const checkoff = checkoffOf(run.program, run.machine)
  if (checkoff && !options.json) console.error(checkoff.message)
  if (run.machine.fault || checkoff?.passed === false) process.exitCode = EXIT_FAILED
  if (options.save !== undefined) writeAtomically(options.save, saveSnapshot(run))
}

function refuseTraceOver(trace: string | undefined, others: (string | undefined)[]): void {
  const isTrace = (other: string | undefined): boolean =>
    !!trace && !!other && (resolve(other) === resolve(trace) || isSameFile(other, trace))
  if (others.some(isTrace))
    throw new Error(`The trace would replace ${trace}. Choose another name.`)
}

interface Start {
  /** Absent when the build failed. */
  run?: SavedRun
  root: string
}

function boot(path: string, { options, memory, engine, save, trace, ...given }: RunOptions): Start {
  const place = placeOf(path)
  const program = buildPlace(place, {
    ...buildOptionsOf(given, place.root),
    config: { ...options, ...(memory && { memoryBytes: memory }) },
  })
  for (const output of [save, trace]) {
    if (program && output) refuseToOverwrite(output, place.root, Object.keys(program.debug.sources))
  }
  return { run: program && freshRun(program, engine), root: place.root }
}

function resume(path: string, { options, memory, engine, define, include }: RunOptions): Start {
  if (define || include) throw new Error('A snapshot is already built, so -D and -I do not apply.')
  if (options || memory) {
    throw new Error('A snapshot has its own hardware, so --options and --memory do not apply.')
  }
  const bytes = attempt(`read ${path}`, () => readBounded(path, MAX_SNAPSHOT_BYTES))
  return { run: loadSnapshot(bytes, path, engine), root: '' }
}

/** Ctrl+C ends the run as if its cycles were spent, so that it is still reported and saved. */
async function execute(
  run: SavedRun,
  options: RunOptions,
  output: ConsoleOutput,
  traceFile: TraceOutput | undefined,
): Promise<void> {
  const interruption = new AbortController()
  const interrupt = (): void => interruption.abort()
  const slices = runInSlices(run, {
    cycles: options.cycles ?? Infinity,
    inputs: typedInputs(run.machine, options.input ?? ''),
    traced: options.save !== undefined,
    output: output.write,
    chromeTrace: traceFile?.trace,
  })
  process.once('SIGINT', interrupt)
  while (!interruption.signal.aborted && !slices.next().done) {
    await print(output.flush(false))
    await setImmediate()
  }
  process.off('SIGINT', interrupt)
  await print(output.flush(true))
}

/** Waits for a slow reader, so that output never piles up in memory. */
async function print(pieces: Iterable<string>): Promise<void> {
  for (const piece of pieces) {
    if (!process.stdout.write(piece)) await once(process.stdout, 'drain')
  }
}
