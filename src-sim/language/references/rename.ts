/**
 * Renames a thing wherever it is named. A rename is tried before it is offered: it is refused if any
 * name would then stand for something else, or if the project would build to another program.
 */
import { isAssemblyPath } from '../../source/source-names'
import { isKeyword } from '../../compiler/parser/keywords'
import type { SourceLocation } from '../../source/diagnostic'
import { isBuiltInPath, isOutsidePath, LIBRARY_PREFIX } from '../../source/files'
import { changeInBuild } from '../build-comparison'
import { definitionInC, LIBC } from '../c-names'
import type { Position, Refusal, TextEdit } from '../contract'
import { covers } from '../cursor'
import type { Workspace } from '../workspace'
import { isLinked, placeKey, type Occurrence } from './occurrence'
import { groupAt, groupsNamed } from './references'

interface Target {
  name: string
  at: SourceLocation
  group: Occurrence[]
}

/** The name that a rename at this position would change. */
export function renameTarget(
  workspace: Workspace,
  position: Position,
): Omit<Target, 'group'> | Refusal {
  const target = targetAt(workspace, position)
  return 'refusal' in target ? target : { name: target.name, at: target.at }
}

export function rename(
  workspace: Workspace,
  position: Position,
  newName: string,
): TextEdit[] | Refusal {
  const target = targetAt(workspace, position)
  if ('refusal' in target) return target
  const { name, group } = target
  if (newName === name) return []
  const edits = group.map(({ file, line, column, length }): TextEdit => ({
    file,
    line,
    column,
    length,
    text: newName,
  }))
  const renamed = workspace.edited(edits)
  const refusal =
    badName(target, newName) ??
    clash(renamed, target, newName) ??
    libraryClash(workspace, target, newName) ??
    changeInBuild(workspace, renamed, name)
  return refusal ? { refusal } : edits
}

function targetAt(workspace: Workspace, position: Position): Target | Refusal {
  const { entry } = workspace.sources
  if (!workspace.plan)
    return { refusal: `Mend ${entry} first: it says which files share their names.` }
  const { name, group } = groupAt(workspace, position)
  const here = group.find((at) => covers(at, position))
  if (!here || isCKeyword(name)) return { refusal: 'There is no name here to rename.' }
  const fixed = group.filter(({ file }) => isBuiltInPath(file))
  if (fixed.length > 0) {
    const { file } = fixed.find((each) => each.declares) ?? fixed[0]
    const isOwn = group.some((each) => each.declares && !fixed.includes(each))
    const role = isOwn ? 'is also named in' : 'comes from'
    return { refusal: `'${name}' ${role} ${libraryName(file)}, which cannot be changed.` }
  }
  const above = group.find(({ file }) => isOutsidePath(file))
  if (above) return { refusal: `'${name}' is named in ${above.file}, which is read-only here.` }
  const outside = group.find(({ file }) => isOutsidePath(file))
  if (outside)
    return { refusal: `'${name}' is named in ${outside.file}, outside the project's folder.` }
  if (!group.some(({ declares }) => declares))
    return { refusal: `'${name}' is not defined in your files, so it cannot be renamed.` }
  if (name === 'main' && isLinked(here) && group.some(({ file }) => !isAssemblyPath(file)))
    return { refusal: "The start-up code calls 'main' by that name." }
  const { file, line, column, length } = here
  return { name, at: { file, line, column, length }, group }
}

function isCKeyword(text: string): boolean {
  return isKeyword({ kind: 'identifier', text, file: '', line: 1, column: 1, length: 1 })
}

function libraryName(file: string): string {
  return `the library's ${file.slice(LIBRARY_PREFIX.length)}`
}

function badName({ group }: Target, newName: string): string | undefined {
  const onlyAssembly = group.every(({ file }) => isAssemblyPath(file))
  if (!(onlyAssembly ? /^[A-Za-z_$@][\w$.@]*$/ : /^[A-Za-z_$][\w$]*$/).test(newName))
    return `'${newName}' is not a name. Use letters, digits and _, and do not start with a digit.`
  return !onlyAssembly && isCKeyword(newName) ? `'${newName}' is a keyword of C.` : undefined
}

/** After a sound rename, the changed places make a group of their own. */
function clash(renamed: Workspace, target: Target, newName: string): string | undefined {
  const { name, at, group } = target
  const growth = newName.length - name.length
  const earlierOnLine = (place: SourceLocation): number =>
    group.filter(
      ({ file, line, column }) =>
        file === place.file && line === place.line && column < place.column,
    ).length
  const changed = new Set(
    group.map((each) => placeKey({ ...each, column: each.column + growth * earlierOnLine(each) })),
  )
  const isChanged = (each: Occurrence): boolean => changed.has(placeKey(each))
  const others = groupsNamed(renamed, at.file, newName)
    .filter((each) => each.some(isChanged))
    .flat()
    .filter((each) => !isChanged(each))
  const other = others.find(({ declares }) => declares) ?? others.at(0)
  if (!other) return undefined
  if (isBuiltInPath(other.file)) return `'${newName}' is taken by ${libraryName(other.file)}.`
  return `'${newName}' is already in use at ${other.file}:${other.line}, and the two would clash.`
}

/** A function of one's own would silently replace the C library's. */
function libraryClash(
  workspace: Workspace,
  { group }: Target,
  newName: string,
): string | undefined {
  if (!group.some(isLinked)) return undefined
  const file = definitionInC(workspace, { ...workspace.units[0], sources: [] }, newName)?.at?.file
  return file?.startsWith(LIBC) ? `'${newName}' is taken by ${libraryName(file)}.` : undefined
}
