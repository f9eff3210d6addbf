import { Pager } from '@scrollwork/react';
import { useState } from 'react';
import { CATEGORIES, PRODUCTS } from '../catalogue.js';
import { CartLink, ProductGrid } from '../parts.jsx';

export function Feed() {
  // After Back or a reload, `onIndexChange` tells which page the user had left it on.
  const [index, setIndex] = useState(0);
  return (
    <>
      <title>{`${CATEGORIES[index]} · Kiln`}</title>
      <header data-layout-behavior="app-bar" data-lift-on-scroll>
        <div data-scroll-flags="scroll enterAlways" className="grid h-20 place-content-center text-center">
          <h1 className="font-serif text-3xl">Kiln</h1>
          <p className="text-xs tracking-widest text-muted-foreground uppercase">Stoneware for every day</p>
        </div>
        <div
          data-layout-behavior="tabs"
          data-pager="shelves"
          role="tablist"
          aria-label="Categories"
          className="mx-auto w-full max-w-lg"
        >
          {CATEGORIES.map((category) => (
            <button key={category} type="button">
              {category}
            </button>
          ))}
        </div>
      </header>
      <main data-layout-behavior="scrolling-view">
        <Pager id="shelves" index={index} onIndexChange={setIndex}>
          {CATEGORIES.map((category) => (
            <section key={category}>
              <div className="mx-auto max-w-5xl p-4 pb-24">
                <ProductGrid products={PRODUCTS.filter((product) => product.category === category)} />
              </div>
            </section>
          ))}
        </Pager>
      </main>
      <CartLink data-layout-behavior="fab" className="" />
    </>
  );
}
