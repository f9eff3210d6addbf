// Other people's virtual lists, used as their own docs say.
import { createRef, createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import { Virtuoso } from 'react-virtuoso';
import { List } from 'react-window';

const Row = ({ index, style }) => h('div', { id: `virtual-${index}`, style: { height: 40, ...style } }, `Row ${index}`);
const style = { height: '100%' };
const list = createRef();

const LISTS = {
  virtuoso: h(Virtuoso, { ref: list, style, totalCount: 1000, itemContent: (index) => h(Row, { index }) }),
  'react-window': h(List, { listRef: list, style, rowCount: 1000, rowHeight: 40, rowProps: {}, rowComponent: Row }),
};

export function render(library, container) {
  createRoot(container).render(LISTS[library]);
  window.goToRow = (index, align) => (list.current.scrollToIndex ?? list.current.scrollToRow)({ index, align });
}
