// Compiled by package.test.js. Each expected error fails that test if the types stop catching it.

import { coordinate } from '../../dom/dist/index.js';
import { type Adapter, crossFade, LoadingHelper, setToolbar } from '../dist/index.js';
import { scrollingDecor, searchHeader } from '../dist/scrolling.js';

interface Views {
  quota: { used: number };
  content: string[];
}

const helper = new LoadingHelper<Views>(document.createElement('main'), { animation: crossFade });
const searchBox: Adapter<string, HTMLInputElement> = {
  onCreateView: ({ document }) => document.createElement('input'),
};

helper.register('quota', {
  onCreateView: ({ document }) => document.createElement('meter'),
  onBindView(meter, { used }) {
    meter.value = used;
  },
});
helper.register('content', { onBindView: (view, items) => view.replaceChildren(...items) });
helper.setDecorHeader('title', searchBox).showView('quota', { used: 0.5 });
helper
  .setDecorAdapter(scrollingDecor(coordinate, { title: 'Title' }))
  .addChildDecorHeader(searchHeader({ onSearch() {} }));
helper.showLoadingView({ progress: 0.5 });
helper.showErrorView(new Error('Offline'));
helper.load(async () => ['a'], { isEmpty: (items) => items.length === 0, view: 'skeleton' });
setToolbar<Views>(document.createElement('main'), 'Title').updateView('quota', { used: 1 });

// @ts-expect-error: not a view type
helper.showView('qouta');
// @ts-expect-error: the wrong data for its type
helper.showView('quota', { used: 'half' });
// @ts-expect-error: not a view type
helper.setDecorHeader('search');
// @ts-expect-error: the adapter takes other data
helper.register('quota', searchBox);
