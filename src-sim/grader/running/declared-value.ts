import type { Trial } from './trial'

/** A variable as the run leaves it, or a macro, an enumerator or an assembly symbol of the kernel. */
export function declaredValue(trial: Trial, name: string): number | undefined {
  const { layout } = trial
  return (
    layout.readerOf(name)?.(trial.recording({ mustFinish: true }).machine) ??
    trial.constant(name) ??
    layout.kernel.symbols.find((symbol) => symbol.name === name)?.value
  )
}
