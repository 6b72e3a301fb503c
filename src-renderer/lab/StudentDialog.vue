<script setup lang="ts">
import { reactive, watch } from 'vue'
import AppDialog from '../ui/AppDialog.vue'
import { answerStudent, lastStudent } from './student'

const typed = reactive({ id: '', name: '' })
watch(answerStudent, () => Object.assign(typed, lastStudent.value))
</script>

<template>
  <AppDialog
    v-if="answerStudent"
    title="Export your submission"
    @close="answerStudent?.(undefined)"
  >
    <form id="student" @submit.prevent="answerStudent?.({ ...typed })">
      <label>Your name <input v-model.trim="typed.name" class="field" maxlength="200" /></label>
      <label>
        Your student id or username
        <input v-model.trim="typed.id" class="field" maxlength="200" spellcheck="false" />
      </label>
      <p class="muted">They go into the zip. If your course marks anonymously, leave them empty.</p>
    </form>
    <template #actions>
      <button class="button" @click="answerStudent?.(undefined)">Cancel</button>
      <button class="button primary" form="student">Export…</button>
    </template>
  </AppDialog>
</template>

<style scoped>
form {
  display: grid;
  gap: 10px;
}

label {
  display: grid;
  gap: 4px;
}
</style>
