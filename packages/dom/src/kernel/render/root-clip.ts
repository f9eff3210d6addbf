import { Patch } from '../../helpers/ledger.js';

const OPEN = 'data-scrollwork-open';

/**
 * The root clips, so that what we slide out of it neither shows nor makes the page scroll. It leaves its sides open until
 * something does slide out there, and opens any edge that something of the page's own reaches past.
 */
export class RootClip {
  /** As the engine says. */
  strays = false;
  #spills = { x: false, y: false };
  #wanted = '';

  readonly #patch: Patch;

  constructor(private readonly root: HTMLElement) {
    this.#patch = new Patch(root);
  }

  /** Reads the layout. With `rowsMove`, what reaches past the sides may be a row that we have moved. */
  look(rowsMove: boolean): void {
    const { clientWidth, clientHeight, children } = this.root;
    const flow = ([...children] as HTMLElement[]).filter(
      (child) => child.dataset.scrollworkRole !== 'float' && getComputedStyle(child).overflow === 'visible',
    );
    const reaches = (start: number, inside: number, own: number, end: number): boolean =>
      inside > own + 1 && start + inside > end + 1;
    const x = flow.some((each) => reaches(each.offsetLeft, each.scrollWidth, each.clientWidth, clientWidth));
    const y = flow.some((each) => reaches(each.offsetTop, each.scrollHeight, each.clientHeight, clientHeight));
    this.#spills = { x: rowsMove ? this.#spills.x : x, y };
  }

  /** With `restyled`, the page's own `overflow` may be another. */
  write(restyled = false): void {
    const wanted = (this.#spills.x || !this.strays ? 'x' : '') + (this.#spills.y ? 'y' : '');
    if (wanted === this.#wanted && !restyled) return;
    this.#wanted = wanted;
    this.#patch.setAttributes({ [OPEN]: wanted });
    // The page clips the root itself, and in a way that would stop things from sticking.
    if (/hidden|auto|scroll/.test(getComputedStyle(this.root).overflow)) this.#patch.setAttributes({ [OPEN]: null });
  }

  release(): void {
    this.#patch.release();
  }
}
