/** uasm to bytes: passes over the sources until every name used early has proved right. */
import type { VectorLayout } from '../isa/architecture'
import type { Assembly, AssemblyRequest, BranchOpcodes } from './contract'
import { BRANCH_OPCODES } from './dialect'
import { MAX_PASSES } from './limits'
import { Pass } from './pass'
import { LimitExceeded } from './problems'
import { SourceFiles } from './source-files'
import { Symbols } from './symbols'

/** What the library's macros depend on, but only a pass over the program can tell. */
interface Hardware {
  layout: VectorLayout
  branches: BranchOpcodes
}

interface Outcome extends Hardware {
  pass: Pass
  sourceEnds: Map<string, number>
  layoutIsChosen: boolean
  stopped: boolean
}

export function assemble(request: AssemblyRequest): Assembly {
  const files = new SourceFiles(request)
  const symbols = new Symbols()
  let assumed: Hardware = {
    layout: request.layout ?? 'lecture',
    branches: request.branches ?? 'modern',
  }
  for (;;) {
    const outcome = runPass(request, files, symbols, assumed)
    const unsettled = symbols.wrongGuess()
    const sameHardware = outcome.layout === assumed.layout && outcome.branches === assumed.branches
    const settled = symbols.pass > 1 && sameHardware && !unsettled
    if (outcome.stopped || settled || symbols.pass === MAX_PASSES) {
      if (unsettled && !outcome.stopped) {
        const message =
          `The value of '${unsettled.name}' never settles: it depends on itself, or on a long ` +
          'chain of names that are defined later.'
        outcome.pass.problems.error(message, unsettled.at)
      }
      return results(outcome, files, symbols)
    }
    assumed = outcome
  }
}

function runPass(
  request: AssemblyRequest,
  files: SourceFiles,
  symbols: Symbols,
  assumed: Hardware,
): Outcome {
  symbols.beginPass()
  const pass = new Pass(files, symbols, request.origin ?? 0)
  pass.defineForKernel('@SEGMENTED', assumed.layout === 'segmented' ? 1 : 0)
  pass.defineForKernel('@BEQ', BRANCH_OPCODES[assumed.branches].BEQ)
  pass.defineForKernel('@BNE', BRANCH_OPCODES[assumed.branches].BNE)

  const sourceEnds = new Map<string, number>()
  let stopped = false
  try {
    for (const [index, { path, text }] of request.sources.entries()) {
      symbols.source = index
      pass.file(files.parse(path, text))
      sourceEnds.set(path, pass.output.address)
    }
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error
    pass.problems.stop(error.message)
    stopped = true
  }
  pass.closeSegment()
  for (const [name, value] of Object.entries(request.symbolsAfter?.(pass.output.end) ?? {})) {
    pass.defineForKernel(name, value)
  }

  const segmented = pass.settings.options.segmentation || pass.definitions.setsSegmentedVectors
  const layout = request.layout ?? (segmented ? 'segmented' : 'lecture')
  const branches = request.branches ?? pass.dialect.branches
  const layoutIsChosen = Boolean(request.layout ?? (segmented || pass.definitions.namesVectors))
  return { pass, sourceEnds, stopped, layout, layoutIsChosen, branches }
}

function results(outcome: Outcome, files: SourceFiles, symbols: Symbols): Assembly {
  const { pass, sourceEnds, layout, layoutIsChosen, branches } = outcome
  const { problems, output, settings, evaluator } = pass
  const syntaxProblems = files.syntaxProblems()
  const syntaxErrors = syntaxProblems.filter(({ severity }) => severity === 'error')
  if (evaluator.firstUnknown && !problems.hasErrors && syntaxErrors.length === 0) {
    const { name, at } = evaluator.firstUnknown
    problems.error(`'${name}' is defined in terms of itself.`, at)
  }
  // What is left of a line that did not parse is not worth a second message.
  const broken = new Set(syntaxErrors.map(({ file, line }) => `${line}:${file}`))
  const others = problems.diagnostics().filter(({ file, line }) => !broken.has(`${line}:${file}`))
  return {
    diagnostics: files.sorted([...syntaxProblems, ...others]),
    bytes: output.bytes(),
    segments: pass.segments.map((segment) => ({
      ...segment,
      symbols: symbols.inSegment(segment.name).filter(({ name, at }) => at || name[0] !== '@'),
    })),
    spans: output.spans,
    sourceEnds,
    options: settings.options,
    layout,
    layoutIsChosen,
    branches,
    libraryLacksXnor: pass.dialect.libraryLacksXnor,
    usesBuiltInXnor: pass.dialect.usesBuiltInXnor,
    breakpoints: settings.breakpoints,
    protectedRanges: settings.protectedRanges(output.end),
    checkoff: settings.checkoff,
    farAddresses: pass.checks.farAddresses,
    undefinedNames: evaluator.undefinedNames,
    macros: pass.macros.all(),
  }
}
