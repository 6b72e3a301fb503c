import type { VariableNode } from '@sim/debugger/variables'
import type { VariablesView } from '@sim/emulator/debugging/views'
import { shallowRef, watch, type Ref, type ShallowRef } from 'vue'

/** The keys of the values that differ from what was shown before the machine last moved. */
export function useChangedValues(
  view: Readonly<Ref<VariablesView | undefined>>,
): Readonly<ShallowRef<ReadonlySet<string>>> {
  const changed = shallowRef<ReadonlySet<string>>(new Set())
  let moment: string | undefined
  let earlier = new Map<string, string>()
  let shown = new Map<string, string>()

  watch(view, (values) => {
    if (!values) return
    if (values.moment !== moment) [moment, earlier, shown] = [values.moment, shown, new Map()]
    const keys = new Set<string>()
    const visit = (nodes: VariableNode[], owner: string): void => {
      for (const { key, text, checksum, failed, children = [] } of nodes) {
        const id = `${values.hexadecimal} ${owner} ${key}`
        if (failed) continue
        const value = `${text} ${checksum}`
        // An edit changes a value within one moment.
        const before = earlier.get(id) ?? shown.get(id) ?? value
        if (before !== value) keys.add(key)
        earlier.set(id, before)
        shown.set(id, value)
        visit(children, owner)
      }
    }
    visit(values.locals, values.frame)
    visit([...values.globals, ...values.watches], values.unit)
    visit(values.kernelGlobals, 'kernel')
    changed.value = keys
  })
  return changed
}
