<script>
import { coordinate, sheet, snackbar } from '@scrollwork/dom';

const options = {
  worker: () => new Worker(new URL('./behaviors.js', import.meta.url), { type: 'module' }),
  fallback: () => import('./behaviors.js'),
};

// An attachment runs when its element has mounted, and what it returns when that goes.
const coordinated = (root) => coordinate(root, options).destroy;

let rows = $state(40);
let dialog;

async function add() {
  if ((await sheet(dialog).open()) !== 'add') return;
  rows += 1;
  snackbar(dialog, { text: `Added row ${rows}`, duration: 'long' }).show();
}
</script>

<div data-coordinator {@attach coordinated}>
  <header data-layout-behavior="app-bar">
    <div data-scroll-flags="scroll exitUntilCollapsed" style="height: 200px; min-height: 56px">
      <h1 data-collapse-mode="title">Rows</h1>
    </div>
  </header>
  <main data-layout-behavior="scrolling-view">
    {#each { length: rows }, index}
      <p style="margin: 0; padding: 16px">Row {index + 1}</p>
    {/each}
  </main>
  <p data-layout-behavior="hint" data-gravity="bottom" style="margin: 16px">Scroll down</p>
  <button type="button" data-layout-behavior="fab" aria-label="Add" onclick={add}>+</button>
  <dialog bind:this={dialog} data-layout-behavior="bottom-sheet" aria-label="Add a row">
    <form method="dialog" style="height: 200px; padding: 32px">
      <button type="submit" value="add">Add a row</button>
    </form>
  </dialog>
</div>
