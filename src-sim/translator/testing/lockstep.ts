/** Does the same to a machine on each engine, and throws as soon as they differ. */
import { deepStrictEqual } from 'node:assert'
import { PAGE_WORDS } from '../../isa/architecture'
import type { Bootable, Machine, RunStop } from '../../machine/contract'
import { createMachine } from '../../machine/create-machine'
import { listen } from '../../machine/testing/machines'
import { TranslatedBeta } from '..'
import type { Eagerness } from '../hotspots'
import { Dice } from './dice'
import { randomSystem } from './random-system'

/** Translates almost at once, so that short runs test translated code. */
export const EAGER: Eagerness = { samplePeriod: 20, price: 100, pricePerInstruction: 2 }

export class Lockstep {
  readonly reference: Machine
  readonly translated: TranslatedBeta
  private readonly events: string[][]

  constructor(program: Bootable, eagerness = EAGER) {
    this.reference = createMachine(program)
    this.translated = new TranslatedBeta(program, eagerness)
    this.events = this.both(listen)
  }

  both<T>(action: (machine: Machine) => T): T[] {
    return [this.reference, this.translated].map(action)
  }

  run(cycles: number): RunStop {
    const [wanted, found] = this.both((machine) => ({
      stop: machine.run(cycles),
      trappedAddress: machine.trappedAddress,
      state: machine.saveCore(),
    }))
    deepStrictEqual(found, wanted)
    deepStrictEqual(this.events[1].splice(0), this.events[0].splice(0))
    return wanted.stop
  }

  /** Begins to watch memory, and gives a check that no page has changed and kept its version. */
  watchPages(): () => void {
    const { translated } = this
    const [versions, memory] = [translated.pageVersions(), translated.memory.slice()]
    return () =>
      translated.pageVersions().forEach((version, page) => {
        const of = (words: Uint32Array): Uint32Array =>
          words.subarray(page * PAGE_WORDS, (page + 1) * PAGE_WORDS)
        if (version === versions[page]) deepStrictEqual(of(translated.memory), of(memory))
      })
  }

  compareHashes(): void {
    deepStrictEqual(this.translated.stateHash(), this.reference.stateHash())
  }
}

/** Runs a random system in random slices, and meddles with it in between as a debugger might. */
export function compareOnRandomSystem(seed: number, slices: number): Lockstep {
  const dice = new Dice(seed)
  const system = randomSystem(dice)
  const pair = new Lockstep(system, { ...EAGER, price: dice.pick([20, 200, 1000]) })
  const save = () => [pair.reference.saveCore(), [pair.reference.memory.slice()]] as const
  let saved = save()
  let checkPages: (() => void) | undefined
  const meddlings = [
    () => {
      checkPages?.()
      checkPages = pair.watchPages()
    },
    () => (saved = save()),
    () => pair.both((machine) => machine.restore(...saved)),
    () => pair.both((machine) => machine.setPc(system.restart)),
    () => pair.both((machine) => machine.typeKey(0, 65)),
    () => pair.both((machine) => machine.click(1, 2)),
    () => pair.both((machine) => machine.raiseTimer()),
    () => pair.both((machine) => machine.stopAt({})),
    () => {
      const [address, bit] = [system.someAddress(), 1 << dice.below(32)]
      pair.both((machine) => machine.writeWord(address, machine.readWord(address)! ^ bit))
    },
    () => {
      const traps = {
        breakpoints: dice.several(3, system.someAddress),
        writes: dice.several(3, system.someAddress),
        registers: dice.oneIn(10) ? [dice.below(32)] : [],
        kernelEntry: dice.oneIn(10),
        userReturn: dice.oneIn(10),
      }
      pair.both((machine) => machine.stopAt(traps))
    },
  ]
  for (let slice = 0; slice < slices; slice++) {
    const stop = pair.run(dice.between(1, dice.pick([30, 300, 3000])))
    if (stop === 'halt' || stop === 'fault') {
      const pc = stop === 'halt' || dice.oneIn(4) ? system.restart : pair.reference.pc + 4
      pair.both((machine) => machine.setPc(pc))
    }
    if (dice.oneIn(4)) dice.pick(meddlings)()
  }
  checkPages?.()
  pair.compareHashes()
  return pair
}
