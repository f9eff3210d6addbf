// A button with `data-copy` copies the code in its figure.
const CONFIRM_MS = 2000;

addEventListener('click', ({ target: button }) => {
  if (!button.matches('[data-copy]')) return;
  getSelection().selectAllChildren(button.closest('figure').querySelector('code'));
  // `navigator.clipboard` is missing over plain HTTP, which is how a phone reaches `npm start -- --host`.
  if (!document.execCommand('copy')) return;
  getSelection().removeAllRanges();
  button.textContent = 'Copied';
  setTimeout(() => (button.textContent = 'Copy'), CONFIRM_MS);
});
