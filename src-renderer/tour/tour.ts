import { ref } from 'vue'
import { z } from 'zod'
import { startLab } from '../lab/actions'
import { courseLabs } from '../lab/catalogue'
import { setting } from '../platform/settings'

export interface TourStop {
  /** Without a panel, it is about the toolbar. */
  panel?: string
  title: string
  text: string
}

export const TOUR: TourStop[] = [
  {
    panel: 'editor',
    title: 'Your code',
    text: 'You write the kernel here, in Beta assembly and C. It is saved as you type, and mistakes are underlined. Click left of a line number for a breakpoint.',
  },
  {
    title: 'Run it, forwards or backwards',
    text: 'Run builds your code and starts the machine. Step does one cycle, and you can always step back, right through interrupts. The list sets the speed.',
  },
  {
    panel: 'registers',
    title: 'Inside the machine',
    text: 'Registers and memory as they are at this very cycle, and the consoles that your programs print on. Drag any tab to move it, or to split a pane.',
  },
  {
    panel: 'cpu-time',
    title: 'Who used the CPU',
    text: 'The emulator counts every cycle. The timeline shows each turn and each interrupt, and the other tabs show the kernel at work. The button in a pane’s corner enlarges it.',
  },
  {
    panel: 'lab',
    title: 'The lab',
    text: 'Read a step, predict, try it, then press Check. A failed check says what went wrong and takes you to the cycle where it did.',
  },
]

/** The stop being shown, while the tour is on. */
export const tourStop = ref<number>()
export const tourSeen = setting('tour.seen', z.boolean(), false)

export async function startTour(): Promise<void> {
  await startLab(courseLabs.value[0])
  tourSeen.value = true
  tourStop.value = 0
}
