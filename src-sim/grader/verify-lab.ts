/** Proves that a lab's checks tell right from wrong. */
import { buildProject } from '../project/build'
import { MANIFEST_FILE } from '../project/manifest'
import type { Diagnostic } from '../source/diagnostic'
import { filesInMemory, type FileTexts } from '../source/files'
import { messageOf } from '../source/format'
import type { GradeReport, Lab, RunMoment } from './contract'
import { fileIn, SOLUTION, subfolder } from './format/lab-folder'
import { messageFits, patched, PROOF_FILE, proofSchema, type Proof } from './format/proof'
import { YamlFile } from './format/yaml-file'
import { gradeLab } from './grade-lab'
import { checksDue, markedItemsOf } from './marked-items'
import { prepareMachine } from './prepared-machine'
import { answerQuestion, questionsOf } from './questions'
import { readLab, solutionIn } from './read-lab'
import { describeBuildErrors } from './running/trial-cache'

export interface Finding {
  subject: 'starter' | 'solution' | 'alternative' | 'mistake' | 'question' | 'machine'
  /** Which alternative, mistake, question or machine. */
  name?: string
  passed: boolean
  detail: string
  /** For a mistake, the run that shows it. */
  counterexample?: RunMoment
}

export interface Verification {
  /** Absent when the folder could not be read as a lab. */
  lab?: Lab
  proof?: Proof
  diagnostics: Diagnostic[]
  findings: Finding[]
}

type Outcome = Omit<Finding, 'subject' | 'name'>

/** With `published`, the folder is one without its solution, and only the starter is tried. */
export function verifyLab(folder: FileTexts, { published = false } = {}): Verification {
  const { lab, diagnostics } = readLab(folder)
  const yaml = new YamlFile(PROOF_FILE, fileIn(folder, PROOF_FILE) ?? '{}')
  const proof = yaml.read(proofSchema)
  if (!lab || !proof) return { diagnostics: [...diagnostics, ...yaml.diagnostics], findings: [] }

  const findings: Finding[] = []
  const establish = (
    subject: Finding['subject'],
    name: string | undefined,
    test: () => Outcome,
  ): void => {
    try {
      findings.push({ subject, name, ...test() })
    } catch (error) {
      findings.push({ subject, name, passed: false, detail: messageOf(error) })
    }
  }
  establish(
    'starter',
    undefined,
    () => unbuilt(lab.starter) ?? scoresUnderHalf(gradeLab(lab, lab.starter)),
  )
  if (published) return { lab, diagnostics, findings }

  if (Object.keys(subfolder(folder, SOLUTION)).length === 0) {
    findings.push({
      subject: 'solution',
      passed: false,
      detail: `The lab has no ${SOLUTION}/ folder.`,
    })
    return { lab, diagnostics, findings }
  }
  const solution = solutionIn(folder, lab)
  establish('solution', undefined, () => unbuilt(solution) ?? scoresInFull(gradeLab(lab, solution)))
  for (const { name, patch } of proof.alternatives)
    establish('alternative', name, () =>
      scoresInFull(
        gradeLab(lab, patched(solution, patch, folder), {
          checks: checksDue(
            lab,
            patch.map(({ file }) => file),
          ),
        }),
      ),
    )
  for (const mistake of proof.mistakes)
    establish('mistake', mistake.name, () =>
      earnsItsMessage(lab, patched(solution, mistake.patch, folder), mistake),
    )
  for (const { id } of questionsOf(lab))
    establish('question', id, () => hasAnAnswer(lab, id, solution))
  for (const run of linkedMachines(lab))
    establish('machine', run, () => ({
      passed: true,
      detail: `builds, and opens at cycle ${prepareMachine(lab, run, solution).cycle}`,
    }))
  return { lab, proof, diagnostics, findings }
}

/** The checks bring their own programs, so they do not show that a project builds as it stands. */
function unbuilt(project: FileTexts): Outcome | undefined {
  const { program, diagnostics } = buildProject(MANIFEST_FILE, filesInMemory(project))
  if (program) return undefined
  const errors = diagnostics.filter(({ severity }) => severity === 'error')
  return { passed: false, detail: describeBuildErrors(errors) }
}

function scoresUnderHalf({ score, maxScore, challengeScore, diagnostics }: GradeReport): Outcome {
  if (diagnostics.length > 0) return { passed: false, detail: describeBuildErrors(diagnostics) }
  if (challengeScore > 0) return { passed: false, detail: 'earns points of a challenge' }
  const passed = score < maxScore / 2
  return {
    passed,
    detail: `scores ${score} of ${maxScore}${passed ? '' : ', and must score under half'}`,
  }
}

function scoresInFull(report: GradeReport): Outcome {
  const { score, maxScore, checks, challengeScore, challengeMaxScore, challenges } = report
  const extra =
    challenges.length > 0 ? `, and ${challengeScore} of ${challengeMaxScore} in the challenge` : ''
  const failures = [...checks, ...challenges]
    .filter(({ passed }) => !passed)
    .map(({ id, message }) => `${id}: ${message}`)
  return {
    passed: failures.length === 0,
    detail: [`scores ${score} of ${maxScore}${extra}`, ...failures].join('\n'),
  }
}

function earnsItsMessage(
  lab: Lab,
  project: FileTexts,
  { check, message }: Proof['mistakes'][number],
): Outcome {
  if (!markedItemsOf(lab).some(({ id }) => id === check))
    throw new Error(`The lab has no check '${check}'.`)
  const { checks, challenges } = gradeLab(lab, project, { checks: [check] })
  const [result] = [...checks, ...challenges]
  if (result.passed) return { passed: false, detail: `passes '${check}', which should catch it` }
  if (messageFits(result.message, message))
    return { passed: true, detail: result.message, counterexample: result.counterexample }
  return { passed: false, detail: `should earn: ${message}\nbut earns: ${result.message}` }
}

function hasAnAnswer(lab: Lab, id: string, solution: FileTexts): Outcome {
  const result = answerQuestion(lab, id, solution, '0')
  if (!result.answered) return { passed: false, detail: result.message }
  const choices = questionsOf(lab).find((question) => question.id === id)?.choices
  const passed = choices?.some(({ label }) => label === result.actual) ?? true
  return {
    passed,
    detail: `the emulator answers ${result.actual}${passed ? '' : ', which is not among the choices'}`,
  }
}

function linkedMachines(lab: Lab): string[] {
  const texts = Object.values(lab.files)
  return lab.runs
    .map(({ name }) => name)
    .filter((name) => texts.some((text) => text.includes(`(machine:${name})`)))
}
