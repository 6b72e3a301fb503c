<script setup lang="ts">
import { useEditor } from '../editor/store'
import type { Section } from './entries'

defineProps<{ sections: Section[] }>()
const editor = useEditor()
</script>

<template>
  <section v-for="{ title, entries } in sections" :key="title">
    <h3>{{ title }}</h3>
    <dl>
      <div v-for="entry in entries" :key="entry.line">
        <dt>
          <button class="link mono" title="Show its definition" @click="editor.reveal(entry)">
            {{ entry.code }}
          </button>
        </dt>
        <dd class="muted">{{ entry.meaning }}</dd>
      </div>
    </dl>
  </section>
</template>

<style scoped>
h3 {
  position: sticky;
  top: 0;
  padding: 4px 12px;
  border-block: 1px solid var(--border);
  background: var(--surface-bar);
  font-size: var(--text-small);
  font-weight: 600;
}

dl {
  margin: 0;
  padding: 4px 12px 8px;
}

dl > div {
  display: flex;
  flex-wrap: wrap;
  gap: 0 12px;
  padding: 3px 0;
}

dt {
  flex: 0 1 260px;
}

dd {
  flex: 1 1 260px;
  margin: 0;
  font-size: var(--text-small);
}
</style>
