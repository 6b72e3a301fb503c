import type { UnitPlan } from '../../project/unit-plans'
import { AssemblyNames, type AssemblyName } from '../assembly-names'
import { assemblyTokens } from '../assembly-tokens'
import type { Workspace } from '../workspace'
import { linkedBinding, occurrence, placeKey, type Occurrence } from './occurrence'

export function occurrencesInAssembly(
  workspace: Workspace,
  unit: UnitPlan,
  name: string,
): Occurrence[] {
  const names = new AssemblyNames(workspace, unit)
  const namesakes = names.all.filter((each) => each.name === name)
  const definitions = new Map(namesakes.map((each) => [placeKey(each.at), each]))
  const parametersMet = new Set<AssemblyName>()
  const asMacro = `macro ${unit.name}`

  function bindingOf(named: AssemblyName | undefined): string {
    if (!named) return linkedBinding(unit)
    const { kind, within, parameters, segment } = named
    if (kind === 'segment') return `segment ${unit.name}`
    if (parameters) return asMacro
    const isLocal = within && (within.parameters.includes(name) || !within.setsGlobals)
    return isLocal ? `local ${placeKey(within.at)}` : linkedBinding(unit, segment)
  }

  return names.files
    .filter((file) => workspace.text(file).includes(name))
    .flatMap((file) => {
      const tokens = assemblyTokens(workspace, file)
      let optionsLine = 0
      return tokens.flatMap((token, index): Occurrence[] => {
        if (token.kind !== 'name') return []
        if (token.text === '.options') optionsLine = token.line
        if (token.text !== name || token.line === optionsLine) return []
        const defined = definitions.get(placeKey(token))
        if (defined && defined.kind !== 'variable')
          return [occurrence(token, bindingOf(defined), true)]
        const visible = names.visibleAt(token, namesakes)
        const value = visible.find(({ parameters, kind }) => !parameters && kind !== 'segment')
        const next = tokens.at(index + 1)
        const isCalled =
          next?.text === '(' && next.line === token.line && value?.kind !== 'variable'
        const macro = visible.find(({ parameters }) => parameters)
        if (isCalled && (macro || !value)) return [occurrence(token, asMacro)]
        // The syntax tree keeps no place for a parameter, but its first mention declares it.
        const declares = value?.kind === 'variable' && !parametersMet.has(value)
        if (declares) parametersMet.add(value)
        return [occurrence(token, bindingOf(value ?? macro), declares)]
      })
    })
}
