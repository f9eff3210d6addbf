import { Component, viewChild } from '@angular/core';
import type { RestingState } from '@scrollwork/dom';
import { CoordinatorLayout, Pager, Sheet, SwipeDismiss } from './scrollwork';

@Component({
  selector: 'app-trails',
  imports: [CoordinatorLayout, Pager, Sheet, SwipeDismiss],
  styles: 'main p { margin: 0; padding: 0 16px; line-height: 56px }',
  template: `
    <div data-coordinator>
      <header data-layout-behavior="app-bar">
        <div data-scroll-flags="scroll exitUntilCollapsed" style="height: 200px; min-height: 56px">
          <h1 data-collapse-mode="title">{{ page === 0 ? 'Nearby' : 'Saved' }} trails</h1>
        </div>
        <div data-layout-behavior="tabs" data-pager="lists" aria-label="Lists">
          <button type="button">Nearby</button>
          <button type="button">Saved</button>
        </div>
      </header>
      <main data-layout-behavior="scrolling-view">
        <div id="lists" data-layout-behavior="pager" [(pageIndex)]="page">
          <section>
            @for (id of ids; track id) {
              <p data-layout-behavior="swipe-dismiss" (dismissed)="remove(id)">Trail {{ id }}</p>
            }
          </section>
          <section>
            <p>Nothing is saved yet. <button id="browse" type="button" (click)="page = 0">Browse</button></p>
          </section>
        </div>
      </main>
      <div
        id="filters"
        data-layout-behavior="bottom-sheet"
        data-peek-height="80"
        [sheetState]="filters"
        (sheetStateChange)="filters = isPinned ? filters : $event"
      >
        <section aria-label="Filters" style="height: 240px; padding: 32px; box-sizing: border-box">
          <button id="toggle" type="button" (click)="filters = filters === 'expanded' ? 'collapsed' : 'expanded'">
            {{ filters === 'expanded' ? 'Hide' : 'Show' }} filters
          </button>
          <label><input type="checkbox" (change)="isPinned = !isPinned"> Pin</label>
        </section>
      </div>
    </div>
  `,
})
export class Trails {
  protected ids = Array.from({ length: 40 }, (_, index) => index + 1);
  protected page = 0;
  protected filters: RestingState = 'collapsed';
  protected isPinned = false;
  private readonly layout = viewChild.required(CoordinatorLayout);

  protected remove(id: number): void {
    this.ids = this.ids.filter((each) => each !== id);
    const undo = () => (this.ids = [...this.ids, id].sort((one, other) => one - other));
    this.layout().showSnackbar({
      text: `Removed trail ${id}`,
      duration: 'long',
      action: { label: 'Undo', onClick: undo },
    });
  }
}
