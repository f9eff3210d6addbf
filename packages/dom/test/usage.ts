// Compiled by test/types.test.js. Each line under an @ts-expect-error has to be refused.
import { defineBehavior, option } from '../../core/dist/index.js';
import { contextOf, coordinate, type PageSide, send } from '../dist/index.js';

interface Events {
  counted: number;
  reset: undefined;
}

const counter = defineBehavior({
  name: 'counter',
  options: { step: option.number(1), label: option.string() },
  onMessage(child, message: { add: number }) {
    child.emit<Events>('counted', message.add);
    child.emit<Events>('reset');
    child.emit('anything', message);
    // @ts-expect-error
    child.emit<Events>('counted', 'one');
    // @ts-expect-error
    child.emit<Events>('counted');
  },
});

const typed: PageSide<typeof counter, Events> = (element, page) => {
  page.on('counted', (count) => count.toFixed());
  page.send(element, { add: page.options?.step ?? 0 });
  // @ts-expect-error
  page.on('count', () => {});
  // @ts-expect-error
  page.on('counted', (count: string) => count);
  // @ts-expect-error
  page.introduce('add');
  // @ts-expect-error
  page.options?.label.length;
};

coordinate(null, {
  pageSides: {
    typed,
    later: { load: async () => typed },
    untyped(element, page) {
      page.on('toggled', ({ on }: { on: boolean }) => on);
      page.on<number>('count', (count) => count.toFixed());
      page.send(element, 'anything');
    },
  },
});

send(null, 'anything');
send<typeof counter>(null, { add: 1 });
// @ts-expect-error
send<typeof counter>(null, { ad: 1 });
// @ts-expect-error
contextOf<typeof counter>(null, { pageSides: { typed } }).send(document.body, 1);
