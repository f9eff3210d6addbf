<script setup lang="ts">
import { Floating, Sheet, useSnackbar } from '@scrollwork/vue';
import { ref } from 'vue';

const isOpen = ref(false);
const snackbar = useSnackbar();

function book(): void {
  isOpen.value = false;
  snackbar({ text: 'Booked', duration: 'long' }).show();
}
</script>

<template>
  <Floating>
    <button type="button" data-layout-behavior="fab" aria-label="Book" @click="isOpen = true">+</button>
    <Sheet v-model:open="isOpen" modal aria-label="Book this trail">
      <section style="height: 200px; padding: 32px">
        <button id="confirm" type="button" @click="book">Book it</button>
      </section>
    </Sheet>
  </Floating>
</template>
