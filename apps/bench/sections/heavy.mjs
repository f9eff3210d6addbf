// What Scrollwork costs the main thread of a heavy page, against the same page without it.
import { ACTIONS } from '../pages/heavy/actions.js';
import { CHANGES } from '../pages/heavy/changes.js';
import { heavyCosts, START } from '../probes/heavy-costs.mjs';
import { ms, plain, table, times, verdict } from '../report/cells.mjs';
import { isUnnoticed, UNNOTICED } from '../report/own-changes.mjs';

const SIZES = { '10,000': 10_000, '100,000': 100_000 };
const [SMALL, LARGE] = Object.keys(SIZES);
const MOST_GROWTH = 2;
const LONGEST_TASK_MS = 16;
/** Less extra time than this is noise, and would make any ratio. */
const LEAST_EXTRA_MS = 1;

const ACTIONS_ON = { list: [START, ...Object.keys(ACTIONS.list)], pager: Object.keys(ACTIONS.pager) };

/** From `{ name: { size: figures } }` to `[name, size, figures]`. */
const bySize = (figures) =>
  Object.entries(figures).flatMap(([name, sizes]) => Object.entries(sizes).map((entry) => [name, ...entry]));

function growthCells(sizes) {
  if (!sizes[SMALL] || !sizes[LARGE]) return ['', ''];
  const [small, large] = [SMALL, LARGE].map((size) => Math.max(LEAST_EXTRA_MS, sizes[size].extra.median));
  return [times(plain(large / small)), verdict(large <= MOST_GROWTH * small)];
}

function longestTaskRow([name, , { withUs, without }]) {
  const beyond = (key) => withUs[key].median - (ACTIONS.list[name]?.isModal ? without[key].median : 0);
  const met = Math.max(beyond('first'), beyond('longest')) < LONGEST_TASK_MS;
  return [name, ...[withUs.first, without.first, withUs.longest, without.longest].map(ms), verdict(met)];
}

export const heavy = {
  async measure(lab, { firstRun, choose }) {
    const chosen = choose([...Object.keys(CHANGES), ...Object.values(ACTIONS_ON).flat()]);
    const keep = (names) => names.filter((name) => chosen.includes(name));
    const figures = { changes: {}, actions: {} };
    const put = (kind, name, size, costs) => {
      figures[kind][name] = { ...figures[kind][name], [size]: costs };
    };
    // To save time, the large page is run once.
    for (const size of choose(Object.keys(SIZES)).filter((size) => firstRun || size === SMALL)) {
      for (const [page, names] of Object.entries(ACTIONS_ON)) {
        const [changes, actions] = [page === 'list' ? keep(Object.keys(CHANGES)) : [], keep(names)];
        if (changes.length + actions.length === 0) continue;
        const visit = (withUs) => heavyCosts(lab, { page, elements: SIZES[size], withUs, changes, actions });
        const [without, withUs] = [await visit(false), await visit(true)];
        for (const name of changes) {
          put('changes', name, size, { withUs: withUs.changes[name], without: without.changes[name] });
        }
        for (const name of actions) {
          const [ours, theirs] = [withUs.actions[name], without.actions[name]];
          put('actions', name, size, { withUs: ours, without: theirs, extra: ours.time - theirs.time });
        }
      }
    }
    return figures;
  },

  report: ({ changes, actions }) =>
    [
      table(
        ['the app’s own change', 'elements', 'with us', 'without', UNNOTICED],
        bySize(changes).map(([name, size, { withUs, without }]) => [
          name,
          size,
          ms(withUs),
          ms(without),
          verdict(isUnnoticed(withUs, without)),
        ]),
      ),
      table(
        ['action', 'elements', 'with us', 'by hand', 'extra', 'growth', `at most ${MOST_GROWTH}×`],
        bySize(actions).map(([name, size, { withUs, without, extra }]) => [
          name,
          size,
          ...[withUs.time, without.time, extra].map(ms),
          ...(size === LARGE ? growthCells(actions[name]) : ['', '']),
        ]),
      ),
      table(
        [
          `longest task at ${SMALL}`,
          'the first time',
          'by hand',
          'median of the repeats',
          'by hand',
          `under ${LONGEST_TASK_MS} ms, beyond modal work`,
        ],
        bySize(actions)
          .filter(([, size]) => size === SMALL)
          .map(longestTaskRow),
      ),
    ].join('\n\n'),

  manual({ changes, actions }) {
    const heads = Object.keys(SIZES).flatMap((size) => [`${size} elements, Scrollwork`, 'without']);
    const rows = (figures, cell) =>
      Object.entries(figures).map(([name, sizes]) => [
        name,
        ...Object.values(sizes).flatMap(({ withUs, without }) => [cell(withUs), cell(without)]),
      ]);
    return [
      table(['the app’s own changes', ...heads], rows(changes, ms.median)),
      table(
        ['actions', ...heads],
        rows(actions, ({ time }) => ms.median(time)),
      ),
    ].join('\n\n');
  },
};
