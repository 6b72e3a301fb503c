<script setup lang="ts">
import { useElementBounding } from '@vueuse/core'
import { computed } from 'vue'
import { launch } from '../platform/start'
import NoticeStack from '../ui/NoticeStack.vue'
import QuestionDialog from '../ui/QuestionDialog.vue'
import AppLogo from '../welcome/AppLogo.vue'
import WelcomeScreen from '../welcome/WelcomeScreen.vue'
import FeatureSlot from '../ui/FeatureSlot.vue'
import { useLayout } from '../state/layout'
import { panes } from './panes'
import WorkSpace from './WorkSpace.vue'

const layout = useLayout()

const NOTICE_MARGIN = 14
const MIN_NOTICE_ROOM = 330
const editor = useElementBounding(() => panes.value?.editorElement.value, { windowScroll: false })
/** In the editor's corner while it has the room, so that they cover no chart and no button. */
const noticePlace = computed(() =>
  layout.atHome || editor.width.value < MIN_NOTICE_ROOM
    ? undefined
    : {
        right: `calc(100vw - ${editor.right.value - NOTICE_MARGIN}px)`,
        bottom: `calc(100vh - ${editor.bottom.value - NOTICE_MARGIN}px)`,
        maxWidth: `${editor.width.value - 2 * NOTICE_MARGIN}px`,
      },
)
</script>

<template>
  <WorkSpace :class="{ covered: layout.atHome }" :inert="layout.atHome" />
  <component :is="layout.cover" v-if="layout.cover" class="cover" />
  <WelcomeScreen v-else-if="layout.atHome && launch.done" class="cover" />
  <div v-else-if="layout.atHome" class="cover starting" role="status" aria-label="Starting">
    <AppLogo />
  </div>
  <FeatureSlot name="overlays" />
  <QuestionDialog />
  <NoticeStack :style="noticePlace" />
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
