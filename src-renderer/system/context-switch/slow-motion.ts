import { promiseTimeout } from '@vueuse/core'
import { computed, onUnmounted, shallowRef, watch, type Ref } from 'vue'
import { useMachine } from '../../state/machine'
import { emulator } from '../../platform/emulator'

const MS_PER_COPY = 40

export interface SlowMotion {
  playing: Readonly<Ref<boolean>>
  play(): Promise<void>
  stop(): void
}

async function arrives(command: 'runToNextCopy' | 'runToBeforeSwitch'): Promise<boolean> {
  return (await emulator.call(command))?.reason === 'arrived'
}

/** Plays the rest of this stay in the kernel, or else the next switch, a register at a time. */
export function useSlowMotion(): SlowMotion {
  const machine = useMachine()
  const showing = shallowRef<symbol>()
  const stop = (): void => (showing.value = undefined)

  async function play(): Promise<void> {
    const own = (showing.value = Symbol())
    try {
      let going = (await arrives('runToNextCopy')) || (await arrives('runToBeforeSwitch'))
      while (going) {
        await promiseTimeout(MS_PER_COPY)
        going = showing.value === own && (await arrives('runToNextCopy'))
      }
    } finally {
      if (showing.value === own) stop()
    }
  }

  watch(() => machine.generation, stop)
  onUnmounted(stop)
  return { playing: computed(() => showing.value !== undefined), play, stop }
}
