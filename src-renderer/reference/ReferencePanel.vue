<script setup lang="ts">
import { ArrowLeft } from 'lucide-vue-next'
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import IconButton from '../ui/IconButton.vue'
import { instructionSections, librarySections } from './entries'
import EntryList from './EntryList.vue'
import ManualPage from './ManualPage.vue'
import SearchResults from './SearchResults.vue'
import { canGoBack, goBack, goTo, place, search, searchWanted, TOPICS } from './topics'

const field = useTemplateRef('field')
const topic = computed(() => TOPICS.find(({ id }) => id === place.value.topic) ?? TOPICS[0])
const chosen = computed({ get: () => topic.value.id, set: (id) => goTo({ topic: id }) })
const query = computed({ get: () => place.value.query ?? '', set: search })

watchPostEffect(() => {
  if (!searchWanted.value || !field.value) return
  searchWanted.value = false
  field.value.select()
})
</script>

<template>
  <div class="panel reference">
    <div class="panel-bar">
      <IconButton :icon="ArrowLeft" label="Back" :disabled="!canGoBack" @click="goBack" />
      <input
        ref="field"
        v-model="query"
        type="search"
        class="field"
        size="8"
        aria-label="Search the manual"
        placeholder="Search"
        spellcheck="false"
      />
      <select v-model="chosen" class="field truncate" aria-label="Topic">
        <option v-for="{ id, title } in TOPICS" :key="id" :value="id">{{ title }}</option>
      </select>
    </div>
    <div
      :key="query || topic.id"
      class="panel-body"
      tabindex="0"
      role="group"
      :aria-label="query ? 'Results' : topic.title"
    >
      <SearchResults v-if="query.trim()" :query />
      <ManualPage v-else-if="topic.text" :text="topic.text" :place />
      <EntryList
        v-else
        :sections="topic.id === 'library' ? librarySections() : instructionSections()"
      />
    </div>
  </div>
</template>

<style scoped>
.panel-bar {
  flex-wrap: nowrap;
  gap: 4px;
  padding-left: 4px;
}

.field {
  flex: 1 1 0;
  max-width: 320px;
}

.panel-body {
  container-type: inline-size;
}
</style>
