<template>
  <span class="dot" data-testid="new-dot" title="There is something new" />
</template>

<style scoped>
/* It takes no room, so that nothing moves when it comes. */
.dot {
  position: absolute;
  top: 1px;
  right: 0;
  width: 7px;
  height: 7px;
  border-radius: 50%;
  background: var(--accent);
}
</style>
