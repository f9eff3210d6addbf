import { LoadingHelper, type StockViews, type Words } from '@scrollwork/loading';
import { type ComponentProps, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { useLatest } from './use-latest.js';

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
  };

const VIEWS = ['content', 'loading', 'skeleton', 'error', 'empty'];

/** The helper moves what it wraps. So it gets a stand-in for the content, in an element that React leaves empty. */
function createHelper(slot: HTMLElement, words: Partial<Words> | undefined): LoadingHelper {
  const standIn = slot.ownerDocument.createElement('div');
  standIn.style.cssText = 'display: none; flex: 1 1 auto; min-height: 0';
  slot.append(standIn);
  return new LoadingHelper(standIn, { words, animation: null });
}

/** Shows its children, or a loading, error or empty view while they stay mounted and hidden. */
export function LoadingLayout(props: LoadingLayoutProps): ReactNode {
  const { view, data, header, footer, onReload, words, children, className = '', ...rest } = props;
  if (!VIEWS.includes(view))
    throw new RangeError(`<LoadingLayout> has view="${view}". Use one of ${VIEWS.join(', ')}.`);
  const slot = useRef<HTMLDivElement>(null);
  const helper = useRef<LoadingHelper>(null);
  const reload = useLatest(onReload);
  const [firstWords] = useState(words);

  useLayoutEffect(() => {
    const element = slot.current as HTMLElement;
    const made = createHelper(element, firstWords).setOnReloadListener(() => reload.current?.());
    helper.current = made;
    return () => {
      made.destroy();
      element.replaceChildren();
    };
  }, [firstWords, reload]);

  useLayoutEffect(() => {
    // Empty data rather than none, or a view would keep the words of its last showing.
    helper.current?.showView(view, view === 'content' ? undefined : (data ?? {}));
  }, [view, data]);

  return (
    <div {...rest} className={`scrollwork-loading-root ${className}`.trim()} data-boxed="">
      <header className="scrollwork-loading-bars">{header}</header>
      <div className="scrollwork-loading-column" data-boxed="">
        <div className="scrollwork-loading-pane" ref={slot} />
        <div className="scrollwork-loading-pane" hidden={view !== 'content'}>
          {children}
        </div>
      </div>
      <footer className="scrollwork-loading-bars">{footer}</footer>
    </div>
  );
}
