/** Counts the chunks that are on their way. A frame neither measures nor reports until they have come. */
export class Downloads {
  #count = 0;

  constructor(
    private readonly onDone: () => void,
    private readonly onMissing: (cause: unknown) => void,
  ) {}

  get pending(): boolean {
    return this.#count > 0;
  }

  add(download: Promise<unknown> | undefined): void {
    if (!download) return;
    this.#count++;
    download.catch(this.onMissing).then(() => {
      this.#count--;
      this.onDone();
    });
  }

  /** A function that adds what `start` returns, the first time that it is called. */
  once(start: () => Promise<unknown>): () => void {
    let download: Promise<unknown> | undefined;
    return () => {
      if (download) return;
      download = start();
      this.add(download);
    };
  }
}
