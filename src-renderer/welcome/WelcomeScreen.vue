<script setup lang="ts">
import { ArrowLeft, FileCode, FilePlus, FolderOpen, History, Users } from 'lucide-vue-next'
import { runCommand } from '../platform/run-command'
import { useMachine } from '../state/machine'
import { openRecent, recentProjects } from '../state/recent-projects'
import { useProject } from '../state/project'
import FeatureSlot from '../ui/FeatureSlot.vue'
import { useLayout } from '../state/layout'
import AppLogo from './AppLogo.vue'

const project = useProject()
const machine = useMachine()
const layout = useLayout()

const STARTS = [
  { command: 'project.new.timesharing', title: 'New timesharing project…', icon: FilePlus },
  { command: 'project.new.assembly', title: 'New assembly project…', icon: FilePlus },
  { command: 'project.new.c', title: 'New C project…', icon: FilePlus },
  { command: 'project.openFile', title: 'Open a source file…', icon: FileCode },
  { command: 'project.openFolder', title: 'Open a project folder…', icon: FolderOpen },
  { command: 'snapshot.load', title: 'Load a snapshot…', icon: History },
  { command: 'class.gradeZip', title: 'Grade a class…', icon: Users },
]
</script>

<template>
  <main class="welcome">
    <div class="page">
      <header>
        <AppLogo />
        <div class="spacer">
          <h1>Timeslice</h1>
          <p class="muted">Learn timesharing by building it on the Beta.</p>
        </div>
        <button
          v-if="project.current || machine.state"
          class="button"
          @click="layout.atHome = false"
        >
          <ArrowLeft aria-hidden="true" />
          Back to {{ project.current?.name ?? 'the machine' }}
        </button>
      </header>
      <div class="choices"><FeatureSlot name="welcome" /></div>
      <div class="own">
        <section>
          <h2 class="section-title">Your own programs</h2>
          <button
            v-for="start in STARTS"
            :key="start.command"
            class="row"
            @click="runCommand(start.command)"
          >
            <component :is="start.icon" class="muted" aria-hidden="true" />
            {{ start.title }}
          </button>
        </section>
        <section aria-label="Recent projects">
          <h2 class="section-title">Recent</h2>
          <button
            v-for="recent in recentProjects"
            :key="recent.id"
            class="row recent"
            :title="recent.id"
            @click="openRecent(recent.id)"
          >
            <span class="truncate">{{ recent.name }}</span>
            <span class="truncate muted"
              ><bdi>{{ recent.root }}</bdi></span
            >
          </button>
          <p v-if="!recentProjects.length" class="muted">
            Nothing yet. Start a lab, or drop a file or folder on this window.
          </p>
        </section>
      </div>
    </div>
  </main>
</template>

<style scoped>
.welcome {
  height: 100%;
  overflow: auto;
}

.page {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 220px;
  gap: 20px 32px;
  max-width: 1320px;
  margin: 0 auto;
  padding: clamp(18px, 3.5vh, 64px) 32px 24px;
}

header {
  display: flex;
  grid-column: 1 / -1;
  align-items: center;
  gap: 14px;
}

h1 {
  font-size: 22px;
  font-weight: 600;
  letter-spacing: -0.02em;
  line-height: 1.2;
}

.choices,
.own {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 20px;
}

.page :deep(.section-title) {
  margin-bottom: 8px;
}

.row {
  width: calc(100% + 16px);
  margin: 0 -8px;
  padding: 4px 8px;
  border-radius: var(--radius);
}

.recent {
  display: grid;
  gap: 0;
}

/* A long path loses its start, which all have in common. */
.recent .muted {
  direction: rtl;
  text-align: left;
  font-size: 11px;
}

@media (max-width: 760px) {
  .page {
    grid-template-columns: minmax(0, 1fr);
    padding: 16px;
  }
}
</style>
