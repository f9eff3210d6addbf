<script setup lang="ts">
import { CoordinatorLayout } from '@scrollwork/vue';
import TrailBooking from './TrailBooking.vue';

defineProps<{ id: string }>();
</script>

<template>
  <CoordinatorLayout>
    <header data-layout-behavior="app-bar">
      <div data-scroll-flags="scroll exitUntilCollapsed" style="height: 200px; min-height: 56px">
        <h1 data-collapse-mode="title">Trail {{ id }}</h1>
      </div>
    </header>
    <main data-layout-behavior="scrolling-view">
      <p v-for="stage in 40" :key="stage" style="margin: 0; padding: 16px">Stage {{ stage }}</p>
      <TrailBooking />
    </main>
  </CoordinatorLayout>
</template>
