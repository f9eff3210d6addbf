<script setup lang="ts">
import type { RestingState } from '@scrollwork/dom';
import { CoordinatorLayout, Pager, Sheet } from '@scrollwork/vue';
import { ref } from 'vue';
import TrailRows from './TrailRows.vue';

const LISTS = ['Nearby', 'Saved'];
const page = ref(0);
const filters = ref<RestingState>('collapsed');
</script>

<template>
  <CoordinatorLayout>
    <header data-layout-behavior="app-bar">
      <div data-scroll-flags="scroll exitUntilCollapsed" style="height: 200px; min-height: 56px">
        <h1 data-collapse-mode="title">{{ LISTS[page] }} trails</h1>
      </div>
      <div data-layout-behavior="tabs" data-pager="lists" aria-label="Lists">
        <button v-for="name in LISTS" :key="name" type="button">{{ name }}</button>
      </div>
    </header>
    <main data-layout-behavior="scrolling-view">
      <Pager id="lists" v-model="page">
        <TrailRows v-for="(name, index) in LISTS" :key="name" :first="index * 100 + 1" />
      </Pager>
    </main>
    <Sheet id="filters" v-model="filters" data-peek-height="80">
      <section aria-label="Filters" style="height: 240px; padding: 32px; box-sizing: border-box">
        <button type="button" @click="filters = filters === 'expanded' ? 'collapsed' : 'expanded'">
          {{ filters === 'expanded' ? 'Hide' : 'Show' }} filters
        </button>
        <p style="margin-top: 48px"><label>Name <input></label></p>
      </section>
    </Sheet>
  </CoordinatorLayout>
</template>
