// Charts and maps measure the content as they are drawn.
import { expect, test } from '../../support/test.js';
import { openHelper } from './page.js';

const CONTENTS = {
  'with a size': '<main id="content" style="width: 360px; height: 240px; padding: 10px"></main>',
  'in the flow': '<main id="content" style="margin: 20px">Old</main>',
  'in a flex row':
    '<div style="display: flex; height: 300px"><nav>Menu</nav><main id="content" style="flex: 1"></main></div>',
  'in a table':
    '<table style="width: 400px; border-spacing: 0"><tbody id="content"><tr><td>Old</td></tr></tbody></table>',
};

for (const [name, body] of Object.entries(CONTENTS)) {
  test(`content ${name} has the same size in render after a fast answer, a slow one and an error`, async ({
    driver,
  }) => {
    await openHelper(driver, body);
    const [fast, ...others] = await driver.evaluate(async () => {
      const sizes = [];
      const render = () => void sizes.push([content.clientWidth, content.clientHeight]);
      await helper.load(() => 1, { render });
      await helper.load(() => 1, { render, delay: 0, minDuration: 0 });
      helper.showErrorView();
      await helper.load(() => 1, { render });
      helper.register('content', { onBindView: (_, data) => data === 'shown' && render() }).showEmptyView();
      helper.showContentView('shown');
      return sizes;
    });
    expect(fast[0]).toBeGreaterThan(300);
    expect(others).toEqual([fast, fast, fast]);
  });
}

for (const ending of ['content', 'error', 'empty']) {
  test(`an async render has the size unseen, under a spinner that stays put, and ends in ${ending}`, async ({
    driver,
  }) => {
    await openHelper(
      driver,
      '<main id="content" style="width: 360px"><button>Old</button></main><p id="next">Next</p>',
    );
    const seen = await driver.evaluate(async (ending) => {
      const places = () => [part('progress'), next].map(box);
      helper.showLoadingView();
      const before = places();
      const seen = {};
      const render = async () => {
        await new Promise(requestAnimationFrame);
        $('button').focus();
        Object.assign(seen, {
          width: content.clientWidth,
          opacity: getComputedStyle(content).opacity,
          hasFocus: content.contains(document.activeElement),
          hasMoved: `${places()}` !== `${before}`,
        });
        if (ending === 'error') throw new Error('No chart');
        if (ending === 'empty') helper.showEmptyView();
      };
      await helper.load(() => 1, { render, minDuration: 0 });
      const marks = document.querySelectorAll('[inert], [data-loading-unseen]').length;
      return { ...seen, type: helper.currentViewType, shown: [content, part('progress')].map(isShown), marks };
    }, ending);
    expect(seen).toEqual({
      width: 360,
      opacity: '0',
      hasFocus: false,
      hasMoved: false,
      type: ending,
      shown: [ending === 'content', false],
      marks: 0,
    });
  });
}
