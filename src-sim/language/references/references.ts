/** Finds every place that names the same thing, across files, units and both languages. */
import { findNodeAtLocation, parseTree, type JSONPath } from 'jsonc-parser'
import { isAssemblyPath, isCPath } from '../../source/source-names'
import type { UnitPlan } from '../../project/unit-plans'
import { splitLines } from '../../source/files'
import { parsed, unitOfAssembly } from '../assembly-names'
import { isCOrHeader, libraryFilesMentioning, unitOfC } from '../c-names'
import type { Position, Reference } from '../contract'
import { covers, Cursor } from '../cursor'
import type { Workspace } from '../workspace'
import { occurrencesInAssembly } from './in-assembly'
import { occurrencesInC } from './in-c'
import { isLinked, linkedBinding, occurrence, placeKey, type Occurrence } from './occurrence'

/** In the order of files and lines. */
export function references(workspace: Workspace, position: Position): Reference[] {
  const { group } = groupAt(workspace, position)
  return group.map(({ file, line, column, length, declares }) => ({
    file,
    line,
    column,
    length,
    declares,
  }))
}

/** The name at a position, and its occurrences. There are none for what is no name. */
export function groupAt(
  workspace: Workspace,
  position: Position,
): { name: string; group: Occurrence[] } {
  const { file } = position
  const syntax = isAssemblyPath(file) ? parsed(workspace, file).style : 'c'
  const name = new Cursor(position, workspace.lines(file), syntax).word
  const groups = /^[A-Za-z_$@]/.test(name) ? groupsNamed(workspace, file, name) : []
  return { name, group: groups.find((each) => each.some((at) => covers(at, position))) ?? [] }
}

/** A group for each thing of that name in the project, and in `file` if no unit has it. */
export function groupsNamed(workspace: Workspace, file: string, name: string): Occurrence[][] {
  const found = unitsWith(workspace, file).flatMap((unit) => occurrencesIn(workspace, unit, name))
  // Two bindings that share a place can only be renamed together, so they count as one.
  const parents = new Map<string, string>()
  const rootOf = (key: string): string => {
    let root = key
    for (let parent = parents.get(root); parent; parent = parents.get(root)) root = parent
    return root
  }
  for (const each of found) {
    const [place, binding] = [rootOf(placeKey(each)), rootOf(each.binding)]
    if (place !== binding) parents.set(place, binding)
  }
  const groups = new Map<string, Map<string, Occurrence>>()
  for (const each of found) {
    const [root, place] = [rootOf(each.binding), placeKey(each)]
    const group = groups.get(root) ?? new Map<string, Occurrence>()
    groups.set(root, group)
    if (!group.get(place)?.declares) group.set(place, each)
  }
  return [...groups.values()].map((group) => [...group.values()].sort(byPlace))
}

function byPlace(a: Reference, b: Reference): number {
  return a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column
}

function unitsWith(workspace: Workspace, file: string): UnitPlan[] {
  if (!isAssemblyPath(file) && !isCOrHeader(file)) return workspace.units
  const own = isAssemblyPath(file) ? unitOfAssembly(workspace, file) : unitOfC(workspace, file)
  return [own, ...workspace.units.filter(({ name }) => name !== own.name)]
}

function occurrencesIn(workspace: Workspace, unit: UnitPlan, name: string): Occurrence[] {
  const inC = (file: string): Occurrence[] => occurrencesInC(workspace, unit, file, name)
  const own = [
    ...occurrencesInAssembly(workspace, unit, name),
    ...unit.sources.filter(isCOrHeader).flatMap(inC),
    ...occurrencesInManifest(workspace, unit, name),
  ]
  // The linker takes from the C library only what the unit does not define.
  const linked = own.filter(isLinked)
  const isDefinedHere = linked.some(({ declares, file }) => declares && !/\.h$/i.test(file))
  if (linked.length === 0 || isDefinedHere) return own
  const library = libraryFilesMentioning(workspace, name).flatMap(inC)
  return [...own, ...library.filter((each) => isLinked(each) && isCPath(each.file))]
}

function occurrencesInManifest(workspace: Workspace, unit: UnitPlan, name: string): Occurrence[] {
  const { plan, sources } = workspace
  if (!plan || plan.lone) return []
  const text = workspace.text(sources.entry)
  const root = text.includes(name) ? parseTree(text) : undefined
  if (!root) return []
  const index = plan.manifest.programs.findIndex((program) => program.name === unit.name)
  const defines: JSONPath = index < 0 ? ['defines'] : ['programs', index, 'defines']
  const key = findNodeAtLocation(root, [...defines, name])?.parent?.children?.[0]
  const current = index < 0 ? findNodeAtLocation(root, ['currentProcess']) : undefined
  return [key, current].flatMap((node) => {
    if (node?.value !== name) return []
    const before = splitLines(text.slice(0, node.offset + '"'.length))
    const column = before[before.length - 1].length + 1
    const at = { file: sources.entry, line: before.length, column, length: name.length }
    return [occurrence(at, linkedBinding(unit), node === key)]
  })
}
