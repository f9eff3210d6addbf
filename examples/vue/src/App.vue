<template>
  <RouterView v-slot="{ Component }">
    <KeepAlive include="TrailList">
      <component :is="Component" />
    </KeepAlive>
  </RouterView>
</template>
