<script setup lang="ts">
import { useMachine } from '../state/machine'
import NoticeBanner from '../ui/NoticeBanner.vue'
import { useSystem } from './store'

const machine = useMachine()
const system = useSystem()
</script>

<template>
  <NoticeBanner
    v-if="system.checkoff && system.checkoffVerdict !== 'pending' && machine.state !== 'running'"
    :tone="system.checkoff.passed ? 'good' : 'warning'"
    data-testid="checkoff-banner"
  >
    {{ system.checkoff.message }}
    <span v-if="system.checkoff.passed" class="muted">Nothing was sent anywhere.</span>
  </NoticeBanner>
</template>
