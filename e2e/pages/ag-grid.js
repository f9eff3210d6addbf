// AG Grid, used as its own docs say.
import { ClientSideRowModelModule, createGrid, ScrollApiModule, themeQuartz } from 'ag-grid-community';

export function render(container) {
  const options = {
    theme: themeQuartz.withParams({ wrapperBorder: false, headerRowBorder: false }),
    columnDefs: [{ field: 'index', flex: 1 }],
    rowData: Array.from({ length: 1000 }, (_, index) => ({ index })),
    rowHeight: 40,
    headerHeight: 40,
  };
  container.replaceChildren();
  return createGrid(container, options, { modules: [ClientSideRowModelModule, ScrollApiModule] });
}
