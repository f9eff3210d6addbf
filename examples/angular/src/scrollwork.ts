// Directives to copy into your app. Every call to Scrollwork is made outside Angular's zone. So are the listeners, timers
// and frames that it starts, and none of them runs change detection. Only an output enters the zone.
import {
  afterNextRender,
  afterRenderEffect,
  DestroyRef,
  Directive,
  ElementRef,
  inject,
  input,
  NgZone,
  type OnDestroy,
  type OutputEmitterRef,
  output,
  type Signal,
  untracked,
} from '@angular/core';
import {
  type CoordinateOptions,
  type Coordinator,
  coordinate,
  pager,
  type RestingState,
  type ScrollworkEventMap,
  type SnackbarDismissReason,
  type SnackbarOptions,
  sheet,
  snackbar,
} from '@scrollwork/dom';

const injectElement = (): HTMLElement => inject(ElementRef).nativeElement;

/** Listens, outside the zone, for events of the directive's own element. Those that bubble from further in are left out. */
function listen<Type extends keyof ScrollworkEventMap>(
  type: Type,
  listener: (event: ScrollworkEventMap[Type]) => void,
): void {
  const element = injectElement();
  const forward = (event: Event): void => {
    if (event.target === element) listener(event as ScrollworkEventMap[Type]);
  };
  inject(NgZone).runOutsideAngular(() => element.addEventListener(type, forward));
  inject(DestroyRef).onDestroy(() => element.removeEventListener(type, forward));
}

/** Coordinates its element's children for as long as it lives. */
@Directive({ selector: '[data-coordinator]', exportAs: 'coordinator' })
export class CoordinatorLayout implements OnDestroy {
  /** Read once. */
  readonly options = input<CoordinateOptions>();
  /** Undefined on the server, and until the first render. */
  coordinator?: Coordinator;
  private readonly element = injectElement();
  private readonly zone = inject(NgZone);

  constructor() {
    // Angular runs this, like `afterRenderEffect`, outside the zone and never on the server.
    afterNextRender(() => {
      this.coordinator = coordinate(this.element, this.options());
    });
  }

  showSnackbar({ action, ...options }: SnackbarOptions): Promise<SnackbarDismissReason> {
    const inZone = action && { ...action, onClick: () => this.zone.run(() => action.onClick?.()) };
    return this.zone.runOutsideAngular(() => snackbar(this.element, { ...options, action: inZone }).show());
  }

  ngOnDestroy(): void {
    this.zone.runOutsideAngular(() => this.coordinator?.destroy());
  }
}

interface TwoWay<Value> {
  input: Signal<Value>;
  output: OutputEmitterRef<Value>;
  /** Tells that `read` may have another value. */
  event: keyof ScrollworkEventMap;
  /** Undefined while the element is not at rest. */
  read(): Value | undefined;
  write(value: Value, isFirst: boolean): void;
}

/** Keeps an element at an input's value, and reports the user's changes. If the input does not follow, the element goes back. */
function bindTwoWay<Value>({ input, output, event, read, write }: TwoWay<Value>): void {
  const layout = inject(CoordinatorLayout);
  const zone = inject(NgZone);
  const life = inject(DestroyRef);
  let agreed: Value | undefined;
  /** While a command is out, an event may still be about the one before, and must not be taken for the user's doing. */
  let commandsOut = 0;

  function follow(value: Value): void {
    if (life.destroyed || value === agreed) return;
    write(value, agreed === undefined);
    agreed = value;
    commandsOut++;
    layout.coordinator?.settled().then(() => {
      commandsOut--;
      report();
    });
  }

  function report(): void {
    const value = read();
    if (life.destroyed || commandsOut > 0 || value === undefined || value === agreed) return;
    agreed = value;
    zone.run(() => output.emit(value));
    // By the frame after the next, Angular has passed on the owner's answer, also without zone.js.
    requestAnimationFrame(() => requestAnimationFrame(() => follow(input())));
  }

  afterRenderEffect(() => {
    const value = input();
    untracked(() => follow(value));
  });
  listen(event, report);
}

/** `[(sheetState)]` on a bottom sheet, a side sheet or a drawer. */
@Directive({ selector: '[sheetState]' })
export class Sheet {
  readonly sheetState = input.required<RestingState>();
  readonly sheetStateChange = output<RestingState>();

  constructor() {
    const element = injectElement();
    bindTwoWay({
      input: this.sheetState,
      output: this.sheetStateChange,
      event: 'scrollwork:state',
      read() {
        const { state } = sheet(element);
        return state === 'dragging' || state === 'settling' ? undefined : state;
      },
      write: (state, isFirst) => sheet(element).setState(state, { animate: !isFirst }),
    });
  }
}

/** `[(pageIndex)]` on a pager. The attribute says where it starts, also if its pages come later. */
@Directive({ selector: '[pageIndex]', host: { '[attr.data-selected-index]': 'pageIndex()' } })
export class Pager {
  readonly pageIndex = input.required<number>();
  readonly pageIndexChange = output<number>();

  constructor() {
    const element = injectElement();
    const read = (): number | undefined => {
      const { selectedIndex } = pager(element);
      return selectedIndex < 0 ? undefined : selectedIndex;
    };
    bindTwoWay({
      input: this.pageIndex,
      output: this.pageIndexChange,
      event: 'scrollwork:page',
      read,
      write(index, isFirst) {
        if (!isFirst && element.childElementCount > 0) pager(element).select(index);
      },
    });
  }
}

/** `(dismissed)` on a row that can be swiped away. Any other event becomes an output in the same way. */
@Directive({ selector: '[data-layout-behavior=swipe-dismiss]' })
export class SwipeDismiss {
  readonly dismissed = output<ScrollworkEventMap['scrollwork:dismiss']['detail']>();

  constructor() {
    const zone = inject(NgZone);
    listen('scrollwork:dismiss', ({ detail }) => zone.run(() => this.dismissed.emit(detail)));
  }
}
