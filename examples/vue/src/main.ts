import '@scrollwork/dom/style.css';
import '@scrollwork/dom/theme.css';
import { createApp } from 'vue';
import { createRouter, createWebHistory } from 'vue-router';
import App from './App.vue';
import TrailList from './TrailList.vue';

const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', component: TrailList },
    { path: '/trails/:id', component: () => import('./TrailPage.vue'), props: true },
  ],
});

createApp(App).use(router).mount('#app');
