// The theme in shadcn/ui's colours, whichever form its variables have.
import { WATCH } from '../../support/complaints.js';
import { expect, test } from '../../support/test.js';

const NAMES = ['background', 'foreground', 'popover', 'primary', 'primary-foreground', 'muted-foreground', 'border'];
/** As HSL triplets, in the order of `NAMES`. */
const SCHEMES = {
  light: ['0 0% 100%', '0 0% 0%', '0 0% 80%', '120 100% 20%', '0 0% 100%', '0 0% 40%', '0 0% 90%'],
  dark: ['0 0% 0%', '0 0% 100%', '0 0% 20%', '120 100% 80%', '0 0% 0%', '0 0% 60%', '0 0% 10%'],
};
/** The bar, the FAB, the snackbar and the sheet. */
const EXPECTED = {
  light: ['255,255,255', '0,102,0', '0,0,0', '204,204,204'],
  dark: ['0,0,0', '153,255,153', '255,255,255', '51,51,51'],
};
const FORMS = { 'shadcn.css': (triplet) => `hsl(${triplet})`, 'shadcn-hsl.css': (triplet) => triplet };

for (const [file, write] of Object.entries(FORMS)) {
  test(`${file} takes its colours from the page's variables, light and dark`, async ({ driver }) => {
    const variables = (scheme) => NAMES.map((name, index) => `--${name}: ${write(SCHEMES[scheme][index])}`).join(';');
    await driver.open(`${WATCH}
      <link rel="stylesheet" href="/packages/dom/dist/style.css">
      <link rel="stylesheet" href="/packages/dom/dist/${file}">
      <style>:root { ${variables('light')} } .dark { ${variables('dark')} } body { margin: 0; background: red }</style>
      <div id="page" data-coordinator style="min-height: 100vh">
        <header data-layout-behavior="app-bar"><div style="height: 56px"></div></header>
        <main data-layout-behavior="scrolling-view"></main>
        <button id="fab" data-layout-behavior="fab" data-gravity="center" aria-label="Add"></button>
        <div data-layout-behavior="snackbar" data-gravity="bottom start" style="width: 200px; margin-bottom: 120px"></div>
        <div data-layout-behavior="bottom-sheet" data-peek-height="80"><section style="height: 300px"></section></div>
      </div>
      <script type="module">
        import { coordinate, snackbar } from '/packages/dom/dist/browser.js';
        window.page = coordinate($('#page'));
        snackbar($('#page'), { text: 'Hi', duration: 'indefinite' }).show();
      </script>`);
    await driver.waitFor(() =>
      window.page?.settled().then(() => $('[data-layout-behavior=snackbar]').dataset.state === 'shown'),
    );
    const points = await driver.evaluate(() => {
      const { right, top } = rect('.scrollwork-snackbar');
      return [
        { x: 250, y: 20 },
        { x: 250, y: 350 },
        { x: right - 20, y: top + 20 },
        { x: 400, y: 680 },
      ];
    });
    await expect.poll(() => driver.colours(points)).toEqual(EXPECTED.light);
    for (const selector of ['html', 'body', '#page']) {
      await driver.evaluate((selector) => {
        $('.dark')?.classList.remove('dark');
        $(selector).classList.add('dark');
      }, selector);
      await expect.poll(() => driver.colours(points)).toEqual(EXPECTED.dark);
    }
  });
}
