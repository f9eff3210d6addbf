/** What browsers do for a `<dialog>` and test environments do not: Escape, and a `close()` that keeps the result. */
export class PretendDialogs {
  readonly #lent = new Set<HTMLElement>();
  /** In the order in which they opened. */
  #open = new Set<HTMLDialogElement>();

  constructor(root: HTMLElement, signal: AbortSignal) {
    const onKey = ({ key, defaultPrevented }: KeyboardEvent): void => {
      const top = [...this.#open].findLast(({ open }) => open);
      if (key !== 'Escape' || defaultPrevented || !top) return;
      if (top.dispatchEvent(new Event('cancel', { cancelable: true }))) top.close();
    };
    root.ownerDocument.defaultView?.addEventListener('keydown', onKey, { signal });
  }

  follow(elements: readonly HTMLElement[]): void {
    const dialogs = elements.filter((element): element is HTMLDialogElement => element.localName === 'dialog');
    this.#open = new Set([...this.#open, ...dialogs].filter((dialog) => dialog.open && dialogs.includes(dialog)));
    for (const dialog of dialogs.filter((each) => !this.#lent.has(each))) {
      this.#lent.add(dialog);
      dialog.close = (result) => {
        if (!dialog.open) return;
        dialog.open = false;
        dialog.returnValue = result ?? dialog.returnValue;
        queueMicrotask(() => dialog.dispatchEvent(new Event('close')));
      };
    }
  }

  release(): void {
    for (const dialog of this.#lent) Reflect.deleteProperty(dialog, 'close');
  }
}
