<script setup lang="ts">
import { SIGNAL_NAMES, type SignalName } from '@sim/isa/signals'
import type { DatapathView } from '@sim/emulator/system/datapath'
import { hex } from '@sim/source/format'
import { computed } from 'vue'
import DiagramMux from './DiagramMux.vue'
import DiagramParts from './DiagramParts.vue'
import DiagramTag from './DiagramTag.vue'
import { HEIGHT, MUXES, SIGNAL_TAGS, WIDTH, WIRES, type Wire, type WireName } from './drawing'
import { isForced, lightsOf, readingsOf, type Light } from './lighting'
import { meaningOf, signalText } from './wording'

const props = defineProps<{ datapath: DatapathView }>()
const LIGHTS: Light[] = ['idle', 'aborted', 'active', 'forced']

const lights = computed(() => lightsOf(props.datapath))
/** Lit wires come last, so that they pass over the others. */
const layers = computed(() =>
  LIGHTS.map((light) => ({
    light,
    wires: (Object.entries(WIRES) as [WireName, Wire][]).filter(
      ([name]) => (lights.value.get(name) ?? 'idle') === light,
    ),
  })),
)
const readings = computed(() =>
  readingsOf(props.datapath).filter(({ wire }) => lights.value.has(wire)),
)

function lightOf(signal: SignalName): Light {
  if (isForced(props.datapath, signal)) return 'forced'
  return props.datapath.signals[signal] === null ? 'idle' : 'active'
}
</script>

<template>
  <svg class="diagram" :viewBox="`0 0 ${WIDTH} ${HEIGHT}`" role="img">
    <g v-for="{ light, wires } in layers" :key="light" class="wires" :class="light">
      <marker
        :id="`arrow-${light}`"
        viewBox="0 0 6 6"
        refX="5"
        refY="3"
        markerWidth="6"
        markerHeight="6"
        markerUnits="userSpaceOnUse"
        orient="auto"
      >
        <path d="M0 0l6 3-6 3z" />
      </marker>
      <template v-for="[name, wire] in wires" :key="name">
        <path
          class="wire"
          :data-wire="name"
          :d="wire.path"
          :marker-end="wire.trunk ? undefined : `url(#arrow-${light})`"
        />
        <circle v-if="wire.joint" :cx="wire.joint[0]" :cy="wire.joint[1]" r="2.2" />
      </template>
    </g>
    <DiagramParts :datapath :lights />
    <g v-for="signal in SIGNAL_NAMES" :key="signal" :class="lightOf(signal)">
      <path class="lead" :d="SIGNAL_TAGS[signal].lead" />
      <DiagramTag
        :at="SIGNAL_TAGS[signal].at"
        :text="`${signal}=${signalText(datapath.signals[signal])}`"
        :hint="meaningOf(datapath.signals, signal)"
        :light="lightOf(signal)"
        :data-signal="signal"
      />
    </g>
    <DiagramMux
      v-for="mux in MUXES"
      :key="mux.signal"
      :mux
      :chosen="datapath.signals[mux.signal]"
      :light="lightOf(mux.signal)"
    />
    <DiagramTag
      v-for="{ wire, name, at, text, value } in readings"
      :key="wire"
      :at
      :text
      :hint="`${name}: ${hex(value)} = ${value | 0}`"
      :light="lights.get(wire)!"
      :data-reading="wire"
      value
    />
  </svg>
</template>

<style scoped>
.diagram :deep(.idle) {
  --light: var(--border-strong);
  --light-soft: var(--surface);
  --light-text: var(--text-muted);
}

.diagram :deep(.active) {
  --light: var(--accent);
  --light-soft: var(--accent-soft);
  --light-text: var(--accent);
}

.diagram :deep(.forced) {
  --light: var(--forced);
  --light-text: var(--forced);
}

.diagram :deep(.aborted) {
  --light: var(--text-muted);
  --light-text: var(--text-muted);
}

.wires {
  fill: var(--light);
}

.wire,
.lead {
  fill: none;
  stroke: var(--light);
  stroke-width: 1.8;
  stroke-linejoin: round;
}

.idle .wire,
.lead {
  stroke-width: 0.8;
}

.aborted .wire {
  stroke-width: 1.4;
  stroke-dasharray: 4 2.5;
}
</style>
