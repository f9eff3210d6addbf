import { LoadingHelper, type StockViews, type SwapAnimation, type Words } from '@scrollwork/loading';
import { type ComponentProps, type ReactNode, useReducer, useRef, useState } from 'react';
import { useBrowserEffect } from './use-browser-effect.js';
import { useLatest } from './use-latest.js';
import { isWaiting, ViewPacer } from './view-pacer.js';
import { withRef } from './with-ref.js';

type ViewProps =
  | { view: 'content' | 'skeleton'; data?: undefined }
  | { view: 'loading'; data?: StockViews['loading'] }
  | { view: 'error'; data?: StockViews['error'] }
  | { view: 'empty'; data?: StockViews['empty'] };

/** A `<div>`'s props, the view to show with its `data`, and the decor around it. */
export type LoadingLayoutProps = ComponentProps<'div'> &
  ViewProps & {
    /** Stays above every view. */
    header?: ReactNode;
    /** Stays below every view. */
    footer?: ReactNode;
    /** What the error view's button does. */
    onReload?(): void;
    /** Read once. */
    words?: Partial<Words>;
    /** Milliseconds before `loading` or `skeleton` replaces another view. Default 200. */
    delay?: number;
    /** Milliseconds that it then stays at least. Default 500. */
    minDuration?: number;
    /** Animates every swap, as `crossFade` does. */
    animation?: SwapAnimation | null;
  };

const VIEWS = ['content', 'loading', 'skeleton', 'error', 'empty'];

/** Shows its children, or a loading, error or empty view while they stay mounted and hidden. */
export const LoadingLayout: (props: LoadingLayoutProps) => ReactNode = /* @__PURE__ */ withRef(States);

function States(props: LoadingLayoutProps): ReactNode {
  const { view, data, header, footer, onReload, words, delay, minDuration, animation, ...divProps } = props;
  const { children, className = '', ...rest } = divProps;
  if (!VIEWS.includes(view))
    throw new RangeError(`<LoadingLayout> has view="${view}". Use one of ${VIEWS.join(', ')}.`);
  const content = useRef<HTMLDivElement>(null);
  const pacer = useRef<ViewPacer>(null);
  const wanted = { view, data, onReload, delay, minDuration, animation };
  const latest = useLatest(wanted);
  const [first] = useState({ words, view });
  const [releases, release] = useReducer((count: number) => count + 1, 0);
  // New children wait along with their view. Mounted while hidden, they could neither measure nor focus anything.
  const rendered = useRef(children);
  const shown = pacer.current?.isHolding && !isWaiting(view) ? rendered.current : children;
  useBrowserEffect(() => {
    rendered.current = shown;
  });

  useBrowserEffect(() => {
    const element = content.current as HTMLElement;
    // From here on it is the helper that hides the pane.
    (element.parentElement as HTMLElement).hidden = false;
    const helper = new LoadingHelper(element, { words: first.words });
    helper.setOnReloadListener(() => latest.current.onReload?.());
    const made = new ViewPacer(helper, () => latest.current, release);
    pacer.current = made;
    return () => {
      pacer.current = null;
      made.stop();
      helper.destroy();
    };
  }, [first, latest]);

  const update = (): void => {
    // Preact would do this only after the children's effects.
    latest.current = wanted;
    pacer.current?.update();
  };

  // Inside a coordinator's content, a header has to stop below the app bar.
  const bars = useRef<HTMLElement>(null);
  const hasHeader = Boolean(header);
  useBrowserEffect(() => {
    const element = bars.current;
    if (!hasHeader || !element?.closest('[data-layout-behavior=scrolling-view]')) return;
    element.dataset.layoutBehavior = 'sticky';
    return () => element.removeAttribute('data-layout-behavior');
  }, [hasHeader]);

  return (
    <div {...rest} className={`scrollwork-loading-root ${className}`.trim()} data-boxed="" data-loading-layout="">
      <BeforeChildren effect={update} when={[view, data, releases]} />
      <header className="scrollwork-loading-bars" ref={bars}>
        {header}
      </header>
      <div className="scrollwork-loading-column" data-boxed="">
        <div className="scrollwork-loading-pane" data-loading-stays="" hidden={first.view !== 'content'}>
          <div className="scrollwork-loading-content" ref={content}>
            {shown}
          </div>
        </div>
      </div>
      <footer className="scrollwork-loading-bars">{footer}</footer>
    </div>
  );
}

/** Runs a layout effect before those of the children, which have to find themselves on show. */
function BeforeChildren({ effect, when }: { effect(): void; when: unknown[] }): ReactNode {
  useBrowserEffect(effect, when);
  return null;
}
