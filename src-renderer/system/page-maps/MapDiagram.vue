<script setup lang="ts">
import type { PageMaps, Translation } from '@sim/emulator/system/page-maps'
import { hex } from '@sim/source/format'
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import { processToken } from '../../ui/theme'
import { BAR_HEIGHT, drawingOf, HEIGHT, PHYSICAL_TOP, thread, VIRTUAL_TOP } from './geometry'

/** The least room, in pixels, for a letter of a name, and for a name with more words. */
const ROOM = { letter: 7, address: 92, caption: 134 }

const { maps, traced } = defineProps<{
  maps: PageMaps
  /** One virtual address, and where it leads each process. */
  traced?: { address: number; translations: Translation[] }
}>()
const { width } = useElementSize(useTemplateRef<HTMLElement>('frame'))
const drawing = computed(() => drawingOf(maps, width.value))

const threads = computed(() =>
  drawing.value.spaces.flatMap(({ space, xOf }) => {
    const { physical } = traced?.translations.find(({ id }) => id === space.id) ?? {}
    return physical === undefined ? [] : thread(xOf(traced!.address), drawing.value.xOf(physical))
  }),
)

function shortened(name: string, room: number): string {
  const letters = Math.max(3, Math.floor(room / ROOM.letter))
  return name.length > letters ? `${name.slice(0, letters - 1)}…` : name
}
</script>

<template>
  <div ref="frame" :style="{ height: `${HEIGHT}px` }">
    <svg
      v-if="width > 0"
      :width
      :height="HEIGHT"
      role="img"
      aria-label="Each process’s virtual addresses, joined to physical memory. The table below has the figures."
    >
      <rect class="empty" :y="PHYSICAL_TOP" :width :height="BAR_HEIGHT" />
      <g v-for="(owner, index) in drawing.owners" :key="index">
        <rect
          :x="owner.x"
          :y="PHYSICAL_TOP"
          :width="owner.width"
          :height="BAR_HEIGHT"
          :style="{ fill: `var(${owner.token})` }"
        />
        <text v-if="owner.width > ROOM.letter * owner.name.length" :x="owner.x" :y="HEIGHT - 6">
          {{ owner.name }}
          <tspan v-if="owner.width > ROOM.address" class="note">{{ hex(owner.start, 5) }}</tspan>
        </text>
      </g>
      <path class="dividers" :d="drawing.dividers" />
      <g
        v-for="{ space, x, width: room, ribbons, dividers } in drawing.spaces"
        :key="space.id"
        :class="{ selected: space.selected }"
      >
        <text :x :y="VIRTUAL_TOP - 6">
          {{ shortened(space.name, room) }}
          <tspan v-if="room > ROOM.caption + ROOM.letter * space.name.length" class="note">
            virtual{{ space.selected ? ', in the MMU now' : '' }}
          </tspan>
        </text>
        <rect class="empty" :x :y="VIRTUAL_TOP" :width="room" :height="BAR_HEIGHT" />
        <g
          v-for="({ virtual, path }, index) in ribbons"
          :key="index"
          :style="{ fill: `var(${processToken(space)})` }"
        >
          <rect :x="virtual.x" :y="VIRTUAL_TOP" :width="virtual.width" :height="BAR_HEIGHT" />
          <path class="ribbon" :d="path" />
        </g>
        <path class="dividers" :d="dividers" />
      </g>
      <text class="note" :y="PHYSICAL_TOP - 5">Physical memory</text>
      <path v-for="(path, index) in threads" :key="index" class="thread" :d="path" />
    </svg>
  </div>
</template>

<style scoped>
svg {
  position: absolute;
}

text {
  fill: var(--text);
  font-weight: 600;
}

.note {
  fill: var(--text-muted);
  font-size: 11px;
  font-weight: 400;
}

.empty {
  fill: var(--hover);
}

.ribbon {
  opacity: 0.2;
}

.selected .ribbon {
  opacity: 0.5;
}

.dividers {
  stroke: var(--surface);
  shape-rendering: crispEdges;
}

.thread {
  fill: none;
  stroke: var(--text);
  stroke-width: 1.5;
}
</style>
