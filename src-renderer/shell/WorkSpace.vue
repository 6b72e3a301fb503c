<script setup lang="ts">
import { computed, type WritableComputedRef } from 'vue'
import EditorPane from '../editor/EditorPane.vue'
import FeatureSlot from '../ui/FeatureSlot.vue'
import { useLayout, type Pane } from '../state/layout'
import MaximiseButton from './MaximiseButton.vue'
import PaneSwitcher from './PaneSwitcher.vue'
import SplitPair from './SplitPair.vue'
import TabbedPane from './TabbedPane.vue'
import ToolBar from './ToolBar.vue'

const layout = useLayout()

function sizeOf(name: () => keyof typeof layout.sizes): WritableComputedRef<number> {
  return computed({
    get: () => layout.sizes[name()],
    set: (percent) => (layout.sizes = { ...layout.sizes, [name()]: percent }),
  })
}

const left = sizeOf(() => 'left')
const bottom = sizeOf(() => 'bottom')
const right = sizeOf(() => (layout.activePanel('right')?.wide ? 'wideRight' : 'right'))
const locked = computed(() => layout.alone !== undefined)

function placing(pane: Pane): string[] {
  if (!layout.alone) return ['pane']
  return ['pane', layout.alone === pane ? 'alone' : 'covered']
}
</script>

<template>
  <div class="workspace">
    <ToolBar />
    <section class="banners" aria-label="Messages"><FeatureSlot name="banners" /></section>
    <main>
      <SplitPair v-model="left" direction="horizontal" sized="first" label="Guide width" :locked>
        <template #first><TabbedPane area="left" :class="placing('left')" /></template>
        <template #second>
          <SplitPair
            v-model="bottom"
            direction="vertical"
            sized="second"
            label="Output height"
            :locked
          >
            <template #first>
              <SplitPair
                v-model="right"
                direction="horizontal"
                sized="second"
                label="Machine width"
                :locked
              >
                <template #first
                  ><EditorPane :class="placing('editor')"
                    ><MaximiseButton pane="editor" /></EditorPane
                ></template>
                <template #second><TabbedPane area="right" :class="placing('right')" /></template>
              </SplitPair>
            </template>
            <template #second><TabbedPane area="bottom" :class="placing('bottom')" /></template>
          </SplitPair>
        </template>
      </SplitPair>
    </main>
    <footer>
      <PaneSwitcher v-if="layout.compact" />
      <FeatureSlot name="statusBar" />
      <span class="spacer" />
      <FeatureSlot name="statusBarEnd" />
    </footer>
  </div>
</template>

<style scoped>
.workspace {
  display: flex;
  flex-direction: column;
  height: 100%;
}

.banners {
  flex: none;
  max-height: 40%;
  overflow: auto;
}

main {
  position: relative;
  flex: 1;
  min-height: 0;
  background: var(--surface-panel);
}

.pane {
  height: 100%;
}

.alone {
  position: absolute;
  inset: 0;
  z-index: 10;
}

.workspace .covered {
  display: none;
}

footer {
  display: flex;
  flex: none;
  align-items: center;
  gap: 14px;
  height: 26px;
  padding: 0 10px;
  overflow: hidden;
  border-top: 1px solid var(--border);
  background: var(--surface-bar);
  font-size: var(--text-small);
  white-space: nowrap;
}
</style>
