<script setup lang="ts">
import { PAGE_BYTES, PageFlag } from '@sim/isa/architecture'
import type { PageMaps, ProcessSpace, Translation } from '@sim/emulator/system/page-maps'
import { counted, hex } from '@sim/source/format'
import { computed } from 'vue'
import ProcessChip from '../../ui/ProcessChip.vue'

const ADDRESS_DIGITS = 5
const FLAGS = (['writable', 'referenced', 'dirty'] as const).map((name) => ({
  name,
  letter: name[0].toUpperCase(),
  bit: PageFlag[name],
}))

const { maps } = defineProps<{
  maps: PageMaps
  traced?: { address: number; translations: Translation[] }
}>()
defineEmits<{ trace: [address: number] }>()

const short = (address: number): string => hex(address, ADDRESS_DIGITS)
const signed = (word: number): number => word | 0

/** A row for each virtual page that is valid in any map. */
const rows = computed(() => {
  const byAddress = maps.spaces.map(
    ({ pages }) => new Map(pages.map((page) => [page.address, page])),
  )
  const addresses = [...new Set(byAddress.flatMap((pages) => [...pages.keys()]))].sort(
    (a, b) => a - b,
  )
  return addresses.map((address) => ({
    address,
    pages: byAddress.map((pages) => pages.get(address)),
  }))
})
const unlisted = computed(() =>
  Math.max(0, ...maps.spaces.map(({ pages, validPages }) => validPages - pages.length)),
)

function extentOf({ space }: ProcessSpace): string {
  if (!space) return 'none yet'
  if (space.kind === 'physical') return 'not translated'
  if (space.kind === 'paged')
    return `${counted(space.pageCount, 'entry', 'entries')} at ${short(space.pageMap)}`
  return `base ${short(space.base)}, bounds ${short(space.bounds)}`
}

function flagNames(flags: number): string {
  return ['valid', ...FLAGS.filter(({ bit }) => flags & bit).map(({ name }) => name)].join(', ')
}
</script>

<template>
  <table class="table">
    <thead>
      <tr>
        <th scope="col">Virtual</th>
        <th v-for="space in maps.spaces" :key="space.id" scope="col">
          <ProcessChip :process="space" />
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-if="traced" class="traced mono" data-testid="translations">
        <th scope="row">{{ short(traced.address) }}</th>
        <td v-for="{ id, physical, word = 0 } in traced.translations" :key="id">
          <template v-if="physical === undefined">faults</template>
          <template v-else>
            {{ short(physical) }} <span class="muted" :title="hex(word)">= {{ signed(word) }}</span>
          </template>
        </td>
      </tr>
      <tr class="muted">
        <th scope="row">Map</th>
        <td v-for="space in maps.spaces" :key="space.id">{{ extentOf(space) }}</td>
      </tr>
      <tr v-for="{ address, pages } in rows" :key="address" class="mono">
        <th scope="row">
          <button
            class="link"
            :title="`Page ${address / PAGE_BYTES}. Trace it`"
            @click="$emit('trace', address)"
          >
            {{ short(address) }}
          </button>
        </th>
        <td v-for="(page, index) in pages" :key="index" :title="page && flagNames(page.flags)">
          <template v-if="page">
            {{ short(page.physical) }}
            <span class="muted flags">
              {{ FLAGS.map(({ bit, letter }) => (page.flags & bit ? letter : '·')).join('') }}
            </span>
          </template>
          <span v-else class="muted">not valid</span>
        </td>
      </tr>
    </tbody>
  </table>
  <p v-if="rows.length > 0" class="muted key">
    W: writable. R: referenced. D: dirty.
    <template v-if="unlisted">{{ counted(unlisted, 'more page') }} not listed.</template>
  </p>
</template>

<style scoped>
.table th,
.table td {
  padding-block: 1px;
}

.table thead th {
  background: var(--surface);
}

.traced {
  background: var(--accent-soft);
}

.flags {
  letter-spacing: 0.1em;
}

.key {
  padding: 4px 10px;
}
</style>
