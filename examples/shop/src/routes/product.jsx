import { Sheet, useSnackbar } from '@scrollwork/react';
import { useState } from 'react';
import { useLoaderData, useNavigate } from 'react-router';
import { addLine } from '../cart-store.js';
import { money, PRODUCTS } from '../catalogue.js';
import { BackButton, CartLink, HomeLink, Icon, Picture, ProductGrid } from '../parts.jsx';

const FACTS = {
  Clay: 'Speckled stoneware',
  Firing: '1,260 °C, twice',
  Care: 'Dishwasher safe',
  Delivery: '3 to 5 days',
};

export function Product() {
  const product = useLoaderData();
  const [isChoosing, setChoosing] = useState(false);
  const related = PRODUCTS.filter((other) => other.hue === product.hue && other !== product);
  return (
    <>
      <title>{`${product.name} · Kiln`}</title>
      <header data-layout-behavior="app-bar">
        <div
          data-scroll-flags="scroll exitUntilCollapsed"
          data-expanded-title-text-size="30"
          data-scrim-animation-duration="200"
          className="h-88 font-serif"
        >
          <Picture data-collapse-mode="parallax" product={product} className="pt-4 pb-6" />
          <nav data-collapse-mode="pin" className="flex h-14 items-center px-1.5">
            <BackButton />
            <div className="ms-auto flex font-sans">
              <HomeLink />
              <CartLink />
            </div>
          </nav>
          <h1 data-collapse-mode="title">{product.name}</h1>
        </div>
      </header>
      <main data-layout-behavior="scrolling-view">
        <div className="mx-auto max-w-5xl p-4 pb-28">
          <div className="grid gap-x-12 gap-y-4 md:grid-cols-2 md:py-6">
            <div>
              <p className="text-2xl font-semibold">{money(product.price)}</p>
              <p className="mt-2 leading-relaxed text-muted-foreground">
                Thrown on the wheel and dipped by hand, with the foot left bare. The glaze pools where the wall turns,
                so no two are quite alike.
              </p>
            </div>
            <dl className="divide-y divide-border">
              {Object.entries(FACTS).map(([name, value]) => (
                <div key={name} className="flex justify-between py-3">
                  <dt className="text-muted-foreground">{name}</dt>
                  <dd>{value}</dd>
                </div>
              ))}
            </dl>
          </div>
          <h2 className="mt-8 mb-4 font-serif text-xl">In the same glaze</h2>
          <ProductGrid products={related} />
        </div>
      </main>
      <button type="button" data-layout-behavior="fab" data-fab-size="extended" onClick={() => setChoosing(true)}>
        <span>
          <Icon name="plus" />
        </span>
        <span>Add to cart</span>
      </button>
      {/* A bottom sheet on a phone, and a dialog in a wider window. */}
      <Sheet
        open={isChoosing}
        onOpenChange={setChoosing}
        aria-label={`Add ${product.name}`}
        className="md:[--scrollwork-presentation:dialog]"
      >
        <section>
          <OrderForm key={product.id} product={product} onDone={() => setChoosing(false)} />
        </section>
      </Sheet>
    </>
  );
}

function OrderForm({ product, onDone }) {
  const snackbar = useSnackbar();
  const navigate = useNavigate();
  function add(event) {
    event.preventDefault();
    const { size, quantity } = Object.fromEntries(new FormData(event.currentTarget));
    addLine({ id: product.id, size, quantity: Number(quantity) });
    onDone();
    const action = { label: 'View cart', onClick: () => navigate('/cart') };
    snackbar({ text: `Added ${product.name}`, action, duration: 'long' }).show();
  }
  return (
    <form onSubmit={add} className="grid gap-5 p-6 pt-2 md:pt-6">
      <div className="flex items-center gap-4">
        <Picture product={product} className="size-16 rounded-xl" />
        <div>
          <h2 className="font-serif text-xl">{product.name}</h2>
          <p className="text-muted-foreground">{money(product.price)}</p>
        </div>
      </div>
      <Choice legend="Size" name="size" values={['Small', 'Medium', 'Large']} />
      <Choice legend="Quantity" name="quantity" values={[1, 2, 4, 6]} />
      <button type="submit" className="h-12 cursor-pointer rounded-xl bg-primary font-medium text-primary-foreground">
        Add to cart
      </button>
    </form>
  );
}

const Choice = ({ legend, name, values }) => (
  <fieldset className="flex gap-2">
    <legend className="mb-2 text-sm text-muted-foreground">{legend}</legend>
    {values.map((value, index) => (
      <label
        key={value}
        className="relative grid h-11 flex-1 cursor-pointer place-items-center rounded-xl border border-border outline-offset-2 has-checked:border-primary has-checked:bg-primary/10 has-focus-visible:outline-2"
      >
        <input type="radio" name={name} value={value} defaultChecked={index === 0} className="sr-only" />
        {value}
      </label>
    ))}
  </fieldset>
);
