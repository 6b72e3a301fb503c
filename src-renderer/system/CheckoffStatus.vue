<script setup lang="ts">
import { notify } from '../platform/notices'
import { useSystem } from './store'

const WORDS = { passed: 'passed', failed: 'failed', pending: 'not passed yet' }
const system = useSystem()

function explain(): void {
  const prefix = system.checkoffVerdict === 'pending' ? 'If the program stopped here: ' : ''
  notify(prefix + system.checkoff?.message)
}
</script>

<template>
  <button
    v-if="system.checkoffVerdict"
    class="link"
    :class="system.checkoffVerdict"
    title="Say how the check-off stands"
    @click="explain"
  >
    Check-off {{ WORDS[system.checkoffVerdict] }}
  </button>
</template>

<style scoped>
.passed {
  color: var(--good);
}

.failed {
  color: var(--warning);
}
</style>
