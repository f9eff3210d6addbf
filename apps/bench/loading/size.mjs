// What the loading package costs to download.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

/** Gzipped bytes of each file that a page loads. The worker is inside indicator.js. */
export function measureLoadingSize() {
  const gzipped = (file) => {
    const bytes = readFileSync(new URL(`../../../packages/loading/dist/${file}`, import.meta.url));
    return [file, gzipSync(bytes, { level: 9 }).length];
  };
  return Object.fromEntries(['browser.js', 'indicator.js', 'style.css', 'scrolling.js', 'scrolling.css'].map(gzipped));
}
