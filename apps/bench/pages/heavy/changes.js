// What an app does to its own page all day. None of it moves anything of Scrollwork's, and each can be repeated.

const byId = (id) => document.getElementById(id);
let turn = 0;
const added = [];

export const CHANGES = {
  'change the text of a row'() {
    byId('list').children[2].querySelector('b').textContent = `Sender ${turn++}`;
  },
  'append a row'() {
    added.push(byId('list').appendChild(byId('list').lastElementChild.cloneNode(true)));
  },
  'render 100 rows anew'() {
    for (const row of [...byId('list').children].slice(0, 100)) row.replaceWith(row.cloneNode(true));
  },
  'change a count in the bar'() {
    byId('count').textContent = turn++ % 100;
  },
  'toggle a class on the body'() {
    document.body.classList.toggle('unstyled');
  },
};

/** Scrollwork's selectors name `data-state`, and so do many apps' own components. */
export const CONTAINER_CHANGES = {
  'toggle `data-state` on the list'() {
    const { dataset } = byId('list');
    dataset.state = dataset.state === 'open' ? 'closed' : 'open';
  },
  'toggle a class on the list'() {
    byId('list').classList.toggle('unstyled');
  },
};

/** Brings the page back to its size. */
export function removeAddedRows() {
  for (const row of added.splice(0)) row.remove();
}
