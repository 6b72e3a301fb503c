<script setup lang="ts">
import { ref, watchEffect } from 'vue'
import { launch } from '../platform/start'
import NoticeStack from '../ui/NoticeStack.vue'
import QuestionDialog from '../ui/QuestionDialog.vue'
import AppLogo from '../welcome/AppLogo.vue'
import WelcomeScreen from '../welcome/WelcomeScreen.vue'
import FeatureSlot from '../ui/FeatureSlot.vue'
import { useLayout } from '../state/layout'
import WorkSpace from './WorkSpace.vue'

const layout = useLayout()

/** It waits for the project that the launch opens, so as to be drawn once, and then stays. */
const hasWorkspace = ref(false)
watchEffect(() => (hasWorkspace.value ||= launch.done || !layout.atHome))
</script>

<template>
  <WorkSpace v-if="hasWorkspace" v-show="!layout.atHome" />
  <WelcomeScreen v-if="layout.atHome && launch.done" />
  <div v-else-if="layout.atHome" class="starting" role="status" aria-label="Starting">
    <AppLogo />
  </div>
  <FeatureSlot name="overlays" />
  <QuestionDialog />
  <NoticeStack />
</template>

<style scoped>
.starting {
  display: grid;
  place-items: center;
  height: 100%;
}
</style>
