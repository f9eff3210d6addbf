// Puts a demo's errors on screen, since a phone has no console. A classic script, so that it listens before all else.
window.problems = [];

function showProblem(message) {
  window.problems.push(message);
  const note = Object.assign(document.createElement('p'), {
    className: 'problem',
    role: 'alert',
    textContent: message,
  });
  (document.body ?? document.documentElement).append(note);
}

// A file that fails to load reports only to its element, and only the capture phase sees that.
addEventListener(
  'error',
  ({ message, target }) => showProblem(message ?? `Could not load ${target.src || target.href || 'a module'}`),
  true,
);
addEventListener('unhandledrejection', ({ reason }) => showProblem(String(reason)));
addEventListener('scrollwork:error', ({ detail }) => showProblem(detail.message));
