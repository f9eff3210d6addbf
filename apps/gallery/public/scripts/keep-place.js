// A demo's back arrow is a link, so the browser would show the index from its top. This puts back the scroll position
// and the focus. A classic script at the end of the page, so that the top never flashes up.
{
  const KEY = 'gallery:index';
  const links = [...document.links];
  const left = JSON.parse(sessionStorage.getItem(KEY));
  const isByLink = performance.getEntriesByType('navigation')[0].type === 'navigate';

  if (left && isByLink && document.referrer.startsWith(location.origin)) {
    scrollTo(0, left.top);
    links[left.link]?.focus({ preventScroll: true });
  }
  addEventListener('pagehide', () => {
    sessionStorage.setItem(KEY, JSON.stringify({ top: scrollY, link: links.indexOf(document.activeElement) }));
  });
}
