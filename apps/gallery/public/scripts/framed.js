// Fits a demo to the phone's frame on a desktop. A classic script, so that the dock never flashes up.
if (window.frameElement) {
  document.documentElement.classList.add('framed');
  addEventListener('click', ({ target }) => target.closest('a[href="/"]')?.setAttribute('target', '_top'));
}
