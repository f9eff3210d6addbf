import { openScene, QUICK_RETURN } from './scene.js';

export const rows = (count) =>
  Array.from({ length: count }, (_, index) => `<p class="line" id="line-${index}">Line ${index}</p>`).join('');

/** For `head`: has the page believe in a touch screen. */
export const TOUCH_SCREEN = '<script>window.ontouchstart ??= null</script>';

const CSS = '* { scrollbar-width: none } .line { height: 50px; margin: 0 } #panel { background: #fed }';

/** A page with the sheet `#sheet` around the panel `#panel`. Its events are kept in `heard`. */
export async function openSheet(
  driver,
  {
    tag = 'div',
    behavior = 'bottom-sheet',
    attributes = '',
    inside = rows(60),
    panel = '',
    css = '',
    more = '',
    ...setup
  } = {},
) {
  const floats = `<${tag} id="sheet" data-layout-behavior="${behavior}" aria-label="Sheet" ${attributes}><section id="panel" ${panel}>${inside}</section></${tag}>${more}`;
  const scene = await openScene(driver, { rows: QUICK_RETURN, css: CSS + css, floats, ...setup });
  await driver.evaluate(() => {
    window.sheet = sw.sheet($('#sheet'));
    window.heard = [];
    window.slides = [];
    $('#sheet').addEventListener('scrollwork:state', ({ detail }) => heard.push(detail.state));
    $('#sheet').addEventListener('scrollwork:slide', ({ detail }) => slides.push(detail.offset));
  });
  return {
    ...scene,
    heard: () => driver.evaluate(() => heard.splice(0)),
    /** The state, and the panel's top or left once everything has come to rest. */
    at: (side = 'top') =>
      driver.evaluate((side) => page.settled().then(() => [sheet.state, Math.round(rect('#panel')[side]) + 0]), side),
    set: (state) => scene.change((state) => sheet.setState(state, { animate: false }), state),
  };
}
