<script setup lang="ts">
import type { DatapathView } from '@sim/emulator/system/datapath'
import { hex } from '@sim/source/format'
import type { WireName } from './drawing'
import type { Light } from './lighting'

/** The boxes of the datapath, and the names of their ports. */
defineProps<{ datapath: DatapathView; lights: Map<WireName, Light> }>()
</script>

<template>
  <g class="parts">
    <rect x="18" y="7" width="80" height="32" rx="4" />
    <text x="58" y="16" class="name">PC</text>
    <text x="58" y="30" class="word">{{ hex(datapath.wires.pc) }}</text>
    <text x="147" y="15">{{ datapath.wires.pc >>> 31 ? 'kernel mode' : 'user mode' }}</text>

    <rect x="196" y="7" width="232" height="35" rx="4" />
    <text x="312" y="17" class="name">Instruction memory</text>
    <text x="312" y="32" class="word">
      {{ datapath.wires.word === undefined ? 'no such address' : hex(datapath.wires.word) }}
    </text>
    <text x="210" y="52">literal</text>
    <text x="290" y="52">Ra</text>
    <text x="376" y="52">Rb</text>
    <text x="424" y="52">Rc</text>
    <text x="504" y="59" class="input" :class="lights.get('xp')">XP</text>

    <rect x="462" y="7" width="130" height="35" rx="4" />
    <text x="527" y="17" class="name">Control logic</text>
    <text x="527" y="32" class="word">IRQ={{ Number(datapath.request) }}</text>
    <text x="444" y="15">op</text>

    <rect x="34" y="56" width="28" height="16" rx="4" />
    <text x="48" y="64" class="name">+4</text>
    <circle cx="96" cy="125" r="9" />
    <text x="96" y="124" class="name">+</text>
    <text x="150" y="117">× 4</text>
    <rect x="168" y="148" width="36" height="16" rx="4" />
    <text x="186" y="156" :class="lights.has('rd1ToZ') ? 'word' : ''">
      {{ lights.has('rd1ToZ') ? `Z=${Number(datapath.wires.z)}` : 'Z' }}
    </text>
    <text x="162" y="223" class="input" :class="lights.get('trapVector')">trap</text>
    <text x="204" y="223" class="input" :class="lights.get('interruptVector')">interrupt</text>

    <rect x="276" y="114" width="254" height="36" rx="4" />
    <text x="350" y="132" class="name">Registers</text>
    <text x="300" y="121">RA1</text>
    <text x="400" y="121">RA2</text>
    <text x="490" y="121">WA</text>
    <text x="518" y="125">WD</text>
    <text x="518" y="141">WE</text>
    <text x="300" y="143">RD1</text>
    <text x="400" y="143">RD2</text>

    <path d="M256 228h70l10 6 10-6h70l-18 26H274z" />
    <text x="286" y="234">A</text>
    <text x="386" y="234">B</text>
    <text x="289" y="246" class="name">ALU</text>

    <rect x="452" y="216" width="124" height="58" rx="4" />
    <text x="514" y="239" class="name">Data memory</text>
    <text x="506" y="223">WD</text>
    <text x="466" y="262">Adr</text>
    <text x="506" y="267">RD</text>
    <g v-if="datapath.overridden?.MWR" class="forced">
      <path d="M500 190l12 12m0-12l-12 12" class="cross" />
      <text x="520" y="253" class="input forced">ST aborted</text>
    </g>
  </g>
</template>

<style scoped>
rect,
circle,
path {
  fill: var(--surface-panel);
  stroke: var(--border-strong);
  stroke-linejoin: round;
}

text {
  fill: var(--text-muted);
  font-size: 9px;
  text-anchor: middle;
  dominant-baseline: central;
}

.name {
  fill: var(--text);
  font-size: 11px;
  font-weight: 600;
}

.word {
  fill: var(--text);
  font: 10px var(--font-mono);
  font-variant-ligatures: none;
}

.input.forced {
  fill: var(--light);
  font-size: 10px;
  font-weight: 600;
}

.cross {
  stroke: var(--light);
  stroke-width: 2.5;
  stroke-linecap: round;
}
</style>
