<script setup lang="ts">
import { launch } from '../platform/start'
import NoticeStack from '../ui/NoticeStack.vue'
import QuestionDialog from '../ui/QuestionDialog.vue'
import AppLogo from '../welcome/AppLogo.vue'
import WelcomeScreen from '../welcome/WelcomeScreen.vue'
import FeatureSlot from '../ui/FeatureSlot.vue'
import { useLayout } from '../state/layout'
import WorkSpace from './WorkSpace.vue'

const layout = useLayout()
</script>

<template>
  <WorkSpace :class="{ covered: layout.atHome }" :inert="layout.atHome" />
  <WelcomeScreen v-if="layout.atHome && launch.done" class="cover" />
  <div v-else-if="layout.atHome" class="cover starting" role="status" aria-label="Starting">
    <AppLogo />
  </div>
  <FeatureSlot name="overlays" />
  <QuestionDialog />
  <NoticeStack />
</template>

<style scoped>
/* It keeps its size, which the panes need in order to be arranged. */
.covered {
  visibility: hidden;
}

.cover {
  position: fixed;
  inset: 0;
  z-index: 45;
  background: var(--surface-panel);
}

.starting {
  display: grid;
  place-items: center;
}
</style>
