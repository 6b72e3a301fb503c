<script setup lang="ts">
import { computed, nextTick, ref, watch } from 'vue'
import { keysLabel } from '../platform/keys'
import { commands, type Command } from '../platform/feature'
import AppDialog from '../ui/AppDialog.vue'
import MarkedText from '../ui/MarkedText.vue'
import { matchingCommands, paletteQuery, rememberChoice } from './palette'
import { runCommand } from '../platform/run-command'

const matches = computed(() => matchingCommands(commands.value, paletteQuery.value ?? ''))
const selected = ref(0)
watch(paletteQuery, () => (selected.value = 0))

async function move(by: number): Promise<void> {
  selected.value = (selected.value + by + matches.value.length) % (matches.value.length || 1)
  await nextTick()
  document.getElementById(`palette-${selected.value}`)?.scrollIntoView({ block: 'nearest' })
}

function choose(command: Command | undefined): void {
  if (!command) return
  rememberChoice(command)
  paletteQuery.value = undefined
  // The dialog hands the focus back in a timer of its own; the command may then move it.
  void nextTick(() => setTimeout(() => void runCommand(command.id)))
}
</script>

<template>
  <AppDialog
    v-if="paletteQuery !== undefined"
    title="Commands"
    :width="540"
    @close="paletteQuery = undefined"
  >
    <input
      v-model="paletteQuery"
      class="field"
      role="combobox"
      aria-label="Find a command, view or file"
      placeholder="Find a command, view or file"
      aria-expanded="true"
      aria-controls="palette-list"
      :aria-activedescendant="matches.length ? `palette-${selected}` : undefined"
      spellcheck="false"
      @keydown.down.prevent="move(1)"
      @keydown.up.prevent="move(-1)"
      @keydown.enter.prevent="choose(matches[selected]?.command)"
    />
    <ul id="palette-list" class="plain-list" role="listbox" aria-label="Commands">
      <li
        v-for="({ command, title, indexes }, index) in matches"
        :id="`palette-${index}`"
        :key="command.id"
        class="row"
        role="option"
        :aria-selected="index === selected"
        @click="choose(command)"
      >
        <MarkedText class="truncate spacer" :text="title" :indexes />
        <kbd v-if="command.keys">{{ keysLabel(command.keys) }}</kbd>
      </li>
    </ul>
    <p v-if="!matches.length" class="muted">Nothing matches. Try fewer letters.</p>
  </AppDialog>
</template>

<style scoped>
input {
  width: 100%;
  height: 32px;
  margin-bottom: 8px;
}

ul {
  max-height: min(340px, 48vh);
  overflow: auto;
}

li {
  min-height: 27px;
  border-radius: 4px;
}

li[aria-selected='true'] {
  background: var(--accent-soft);
}
</style>
