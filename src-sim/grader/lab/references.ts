/** Finds what a well-formed lab.yaml names that does not exist: files, runs and link targets. */
import { MANIFEST_FILE } from '../../project/manifest'
import {
  isBuiltInPath,
  joinInside,
  LIBRARY_PREFIX,
  splitLines,
  type FileTexts,
} from '../../source/files'
import { libraryTexts } from '../../source/library'
import { didYouMean } from '../../source/suggestion'
import { lineOfAnchor, parseLabLink, VIEW_IDS } from '../links'
import { CHECKS, fileIn, isUnder, STARTER } from '../format/lab-folder'
import type { LabSettings, StepSettings } from './lab-schema'
import { labOfProject } from '../format/project-fields'
import type { RunSettings } from '../format/run-schema'
import type { YamlFile, YamlPath } from '../format/yaml-file'

const LINK_OR_IMAGE = /(!?)\[[^[\]]*\]\(([^()\s]+)\)/g

export class References {
  private readonly runNames: string[]

  constructor(
    private readonly lab: LabSettings,
    private readonly files: FileTexts,
    private readonly starter: FileTexts,
    private readonly yaml: YamlFile,
  ) {
    this.runNames = lab.runs.map((run) => run.name)
  }

  /** Adds to the YAML file's diagnostics. */
  check(): void {
    const { lab, yaml } = this
    if (
      this.needFile(['id'], `${STARTER}/${MANIFEST_FILE}`) &&
      labOfProject(this.starter) !== lab.id
    )
      yaml.report(['id'], `${STARTER}/${MANIFEST_FILE} must name this lab: "lab": "${lab.id}".`)
    lab.open.forEach((file, index) => this.needFile(['open', index], `${STARTER}/${file}`))
    for (const [name, source] of Object.entries(lab.shared)) this.checkShared(name, source)
    this.checkPage(['closing'], lab.closing)
    const taken = new Set<string>()
    lab.runs.forEach((run, index) => this.checkRun(['runs', index], run, taken))
    lab.steps.forEach((step, index) => this.checkStep(['steps', index], step, taken))
    if (lab.steps.every(({ challenge, checks }) => challenge || checks.every((c) => c.hidden)))
      yaml.report(['steps'], 'A lab needs at least one check, not hidden and not in a challenge.')
  }

  private checkShared(name: string, source: string): void {
    const path = ['shared', name]
    if (joinInside('', name) !== name || name.includes(':') || isBuiltInPath(name))
      this.yaml.report(path, `'${name}' is not a path inside the starter.`)
    else if (!isBuiltInPath(source))
      this.yaml.report(
        path,
        `A shared file comes from the library, so its path starts with ${LIBRARY_PREFIX}.`,
      )
    else this.needFile(path, source)
  }

  private checkRun(path: YamlPath, run: RunSettings, taken: Set<string>): void {
    this.claim([...path, 'name'], `run named '${run.name}'`, taken)
    if (run.project) this.needFile([...path, 'project'], `${run.project}/${MANIFEST_FILE}`)
    run.kernel?.forEach((file, index) => {
      if (isUnder(CHECKS, file) || isBuiltInPath(file))
        this.needFile([...path, 'kernel', index], file)
    })
    run.programs?.forEach(({ sources }, program) =>
      sources.forEach((file, index) => {
        const place = [...path, 'programs', program, 'sources', index]
        const asNamed = isUnder(CHECKS, file) || isBuiltInPath(file)
        this.needFile(place, asNamed ? file : `${run.project ?? STARTER}/${file}`)
      }),
    )
  }

  private checkStep(path: YamlPath, step: StepSettings, taken: Set<string>): void {
    this.checkPage([...path, 'text'], step.text)
    step.files.forEach((file, index) =>
      this.needFile([...path, 'files', index], `${STARTER}/${file}`),
    )
    if (step.table) this.needRun([...path, 'table', 'run'], step.table.run)
    step.hints.forEach((hint, index) => this.checkText([...path, 'hints', index], hint))
    step.questions.forEach((question, index) => {
      const at = (field: string): YamlPath => [...path, 'questions', index, field]
      this.claim(at('id'), `question with the id '${question.id}'`, taken)
      // A marked prediction is reported among the checks.
      if (question.points) this.claim(at('id'), `check with the id '${question.id}'`, taken)
      this.needRun(at('run'), question.run)
      this.checkText(at('ask'), question.ask)
      this.checkText(at('explain'), question.explain)
    })
    step.written.forEach(({ id, ask }, index) => {
      this.claim([...path, 'written', index, 'id'], `question with the id '${id}'`, taken)
      this.checkText([...path, 'written', index, 'ask'], ask)
    })
    step.checks.forEach((check, index) => {
      const at = (field: string): YamlPath => [...path, 'checks', index, field]
      this.claim(at('id'), `check with the id '${check.id}'`, taken)
      for (const run of check.run) this.needRun(at('run'), run)
      check.also.forEach((more, place) => {
        for (const run of more.run) this.needRun([...at('also'), place, 'run'], run)
      })
    })
  }

  private claim(path: YamlPath, what: string, taken: Set<string>): void {
    if (taken.has(what)) this.yaml.report(path, `There is already a ${what}.`)
    taken.add(what)
  }

  private needFile(path: YamlPath, file: string): boolean {
    const problem = this.missingFile(file)
    if (problem) this.yaml.report(path, problem)
    return !problem
  }

  private needRun(path: YamlPath, run: string): void {
    const problem = this.missingRun(run)
    if (problem) this.yaml.report(path, problem)
  }

  private checkText(path: YamlPath, markdown: string): void {
    for (const { message } of this.brokenLinks(markdown)) this.yaml.report(path, message)
  }

  private checkPage(path: YamlPath, file: string): void {
    if (!file.endsWith('.md'))
      return this.yaml.report(path, 'This must be the path of an .md file.')
    if (!this.needFile(path, file)) return
    splitLines(this.files[file]).forEach((text, index) => {
      for (const broken of this.brokenLinks(text))
        this.yaml.diagnostics.push({ ...broken, file, line: index + 1, severity: 'error' })
    })
  }

  private brokenLinks(markdown: string): { column: number; length: number; message: string }[] {
    return [...markdown.matchAll(LINK_OR_IMAGE)].flatMap((match) => {
      const [whole, image, target] = match
      const message = image ? this.brokenFigure(target) : this.brokenLink(target)
      return message ? [{ column: match.index + 1, length: whole.length, message }] : []
    })
  }

  private brokenFigure(file: string): string | undefined {
    return file.endsWith('.svg') ? this.missingFile(file) : 'A figure must be an .svg file.'
  }

  private brokenLink(href: string): string | undefined {
    const link = parseLabLink(href)
    if (link?.kind === 'machine') return this.missingRun(link.run)
    if (link?.kind === 'line') {
      if (isBuiltInPath(link.file)) return undefined
      const text = fileIn(this.starter, link.file)
      if (text === undefined) return this.missingFile(`${STARTER}/${link.file}`)
      if (lineOfAnchor(text, link.anchor) !== undefined) return undefined
      return `'${link.anchor}' is nowhere in ${STARTER}/${link.file}.`
    }
    if (link || !href.startsWith('view:')) return undefined
    const view = href.slice('view:'.length)
    return `There is no view '${view}'.${didYouMean(view, VIEW_IDS)}`
  }

  private missingFile(file: string): string | undefined {
    const [owner, files] = isBuiltInPath(file) ? ['library', libraryTexts] : ['lab', this.files]
    if (fileIn(files, file) !== undefined) return undefined
    return `The ${owner} has no file '${file}'.${didYouMean(file, Object.keys(files))}`
  }

  private missingRun(run: string): string | undefined {
    if (this.runNames.includes(run)) return undefined
    return `There is no run named '${run}'.${didYouMean(run, this.runNames)}`
  }
}
