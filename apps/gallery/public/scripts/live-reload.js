// Under `npm run dev` the server restarts after each edit, so a connection that comes back means that there is news.
let wasConnected = false;

new EventSource('/live').addEventListener('open', () => {
  if (wasConnected) location.reload();
  wasConnected = true;
  document.documentElement.dataset.live = '';
});
