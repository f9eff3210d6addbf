import { LoadingHelper, type StockViews, type SwapAnimation, type Words } from '@scrollwork/loading';
import { type ComponentProps, Fragment, type ReactNode, useReducer, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { type AnyHelper, OwnViews } from './own-views.js';
import { useBrowserEffect } from './use-browser-effect.js';
import { useLastingEffect } from './use-lasting-effect.js';
import { useLatest } from './use-latest.js';
import { isWaiting, ViewPacer } from './view-pacer.js';
import { withRef } from './with-ref.js';

type ViewProps =
  | { view: 'content' | 'skeleton'; data?: undefined }
  | { view: 'loading'; data?: StockViews['loading'] }
  | { view: 'error'; data?: StockViews['error'] }
  | { view: 'empty'; data?: StockViews['empty'] };

/** A `<div>`'s props, the view to show with its `data`, and the decor around it. `Own` names the app's own views. */
export type LoadingLayoutProps<Own extends string = never> = ComponentProps<'div'> &
  (ViewProps | { view: NoInfer<Own>; data?: undefined }) & {
    /** Views of your own, by name. One that has a stock view's name takes its place, and has its delays. */
    views?: Record<Own, ReactNode>;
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
export const LoadingLayout: <Own extends string = never>(props: LoadingLayoutProps<Own>) => ReactNode =
  /* @__PURE__ */ withRef(States);

function States(props: LoadingLayoutProps<string>): ReactNode {
  const { view, data, views = {}, header, footer, onReload, words, delay, minDuration, animation, ...divProps } = props;
  const { children, className = '', ...rest } = divProps;
  const ownNames = Object.keys(views).filter((name) => name !== 'content' && views[name] !== undefined);
  const names = new Set([...VIEWS, ...ownNames]);
  if (!names.has(view))
    throw new RangeError(`<LoadingLayout> has view="${view}". Use one of ${[...names].join(', ')}.`);
  const isOwn = ownNames.includes(view);
  const content = useRef<HTMLDivElement>(null);
  const pacer = useRef<ViewPacer>(null);
  const wanted = { view, isOwn, data, onReload, delay, minDuration, animation };
  const latest = useLatest(wanted);
  const [first] = useState({ words, view });
  const [releases, release] = useReducer((count: number) => count + 1, 0);
  // New children wait along with their view. Mounted while hidden, they could neither measure nor focus anything.
  const rendered = useRef({ shown: children, own: new Map<string, ReactNode>() });
  const isHeldBack = pacer.current?.isHolding && !isWaiting(view);
  const shown = isHeldBack ? rendered.current.shown : children;
  // An own view that is no longer wanted stays as it was last rendered, since its error or its data may have gone by now.
  const ownViews = pacer.current?.ownViews;
  const own = new Map([...rendered.current.own].filter(([name]) => ownViews?.isOnScreen(name)));
  if (isOwn && !isHeldBack) own.set(view, views[view]);
  useBrowserEffect(() => {
    rendered.current = { shown, own };
  });

  useLastingEffect(useBrowserEffect, () => {
    const element = content.current as HTMLElement;
    // From here on it is the helper that hides the pane.
    (element.parentElement as HTMLElement).hidden = false;
    const helper: AnyHelper = new LoadingHelper(element, { words: first.words });
    helper.setOnReloadListener(() => latest.current.onReload?.());
    const made = new ViewPacer(helper, new OwnViews(helper, release), () => latest.current, release);
    pacer.current = made;
    // Until now an own view had nowhere to be rendered.
    if (latest.current.isOwn) release();
    return () => {
      pacer.current = null;
      made.stop();
      helper.destroy();
    };
  });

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
    if (hasHeader && element?.closest('[data-layout-behavior=scrolling-view]'))
      element.dataset.layoutBehavior = 'sticky';
    else element?.removeAttribute('data-layout-behavior');
  }, [hasHeader]);

  return (
    <div {...rest} className={`scrollwork-loading-root ${className}`.trim()} data-boxed="" data-loading-layout="">
      <BeforeChildren effect={update} when={[view, isOwn, data, releases]} />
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
      {ownViews &&
        [...own].map(([name, node]) => <Fragment key={name}>{createPortal(node, ownViews.hostOf(name))}</Fragment>)}
    </div>
  );
}

/** Runs a layout effect before those of the children, which have to find themselves on show. */
function BeforeChildren({ effect, when }: { effect(): void; when: unknown[] }): ReactNode {
  useBrowserEffect(effect, when);
  return null;
}
