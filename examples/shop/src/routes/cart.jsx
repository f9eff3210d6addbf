import { useScrollworkEvent, useSnackbar } from '@scrollwork/react';
import { useRef } from 'react';
import { removeLine, useCart } from '../cart-store.js';
import { money, PRODUCTS, productOf } from '../catalogue.js';
import { BackButton, HomeLink, ICON_BUTTON, Icon, Picture, ProductGrid } from '../parts.jsx';

const SUGGESTIONS = PRODUCTS.filter((_, index) => index % 7 === 0);

export function Cart() {
  const lines = useCart();
  const total = lines.reduce((sum, { id, quantity }) => sum + productOf(id).price * quantity, 0);
  return (
    <>
      <title>Cart · Kiln</title>
      <header data-layout-behavior="app-bar" data-lift-on-scroll>
        <nav className="flex h-14 items-center gap-2 px-1.5">
          <BackButton />
          <h1 className="me-auto font-serif text-xl">Your cart</h1>
          <HomeLink />
        </nav>
      </header>
      <main data-layout-behavior="scrolling-view">
        <div className="mx-auto max-w-5xl p-4 pb-24">
          {lines.length === 0 ? (
            <p className="rounded-2xl bg-muted py-16 text-center text-muted-foreground">Nothing here yet.</p>
          ) : (
            <>
              <ul id="lines" className="divide-y divide-border overflow-x-clip border-b border-border">
                {lines.map((line) => (
                  <Line key={line.key} line={line} />
                ))}
              </ul>
              <p className="flex justify-between py-4 text-lg font-semibold">
                Total <span id="total">{money(total)}</span>
              </p>
            </>
          )}
          <h2 className="mt-8 mb-4 font-serif text-xl">Fresh from the kiln</h2>
          <ProductGrid products={SUGGESTIONS} />
        </div>
      </main>
    </>
  );
}

/** A swipe or its button removes it. */
function Line({ line }) {
  const product = productOf(line.id);
  const row = useRef(null);
  const snackbar = useSnackbar();
  function remove() {
    const undo = removeLine(line);
    snackbar({ text: `Removed ${product.name}`, action: { label: 'Undo', onClick: undo }, duration: 8000 }).show();
  }
  useScrollworkEvent(row, 'scrollwork:dismiss', remove);
  return (
    <li ref={row} data-layout-behavior="swipe-dismiss" className="flex items-center gap-3 py-3 select-none">
      <Picture product={product} className="size-18 shrink-0 rounded-xl" />
      <div className="flex-1">
        <p className="font-medium">{product.name}</p>
        <p className="text-sm text-muted-foreground">
          {line.quantity} × {line.size}
        </p>
      </div>
      <p>{money(product.price * line.quantity)}</p>
      <button type="button" aria-label={`Remove ${product.name}`} className={ICON_BUTTON} onClick={remove}>
        <Icon name="close" />
      </button>
    </li>
  );
}
