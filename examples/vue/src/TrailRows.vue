<script setup lang="ts">
import { useSnackbar } from '@scrollwork/vue';
import { ref } from 'vue';

const { first } = defineProps<{ first: number }>();
const ids = ref(Array.from({ length: 40 }, (_, index) => first + index));
const snackbar = useSnackbar();

function remove(id: number): void {
  ids.value = ids.value.filter((each) => each !== id);
  const undo = () => (ids.value = [...ids.value, id].sort((one, other) => one - other));
  snackbar({ text: `Removed trail ${id}`, duration: 'long', action: { label: 'Undo', onClick: undo } }).show();
}
</script>

<template>
  <section>
    <p v-for="id in ids" :key="id" data-layout-behavior="swipe-dismiss" @scrollwork:dismiss="remove(id)">
      <RouterLink :to="`/trails/${id}`">Trail {{ id }}</RouterLink>
    </p>
  </section>
</template>

<style scoped>
p {
  margin: 0;
  padding: 0 16px;
  line-height: 56px;
}
</style>
