// What more than one route shows.
import { Link, useLocation, useNavigate } from 'react-router';
import { useCart } from './cart-store.js';
import { money } from './catalogue.js';

const ICONS = {
  back: 'M19 12H5m7-7-7 7 7 7',
  home: 'M4 11l8-7 8 7v9h-5v-6H9v6H4z',
  bag: 'M5 8h14l1 12H4zm4 3V7a3 3 0 0 1 6 0v4',
  plus: 'M12 5v14M5 12h14',
  close: 'M6 6l12 12M18 6 6 18',
};

export const ICON_BUTTON =
  'relative grid size-11 shrink-0 cursor-pointer place-items-center rounded-full hover:bg-foreground/10';

export const Icon = ({ name }) => (
  <svg viewBox="0 0 24 24" aria-hidden="true" className="size-6 fill-none stroke-current stroke-[1.75]">
    <path d={ICONS[name]} strokeLinecap="round" strokeLinejoin="round" />
  </svg>
);

/** A product's picture, which fills whatever box it is given. */
export const Picture = ({ product: { outline, hue }, className = '', ...props }) => (
  <div
    {...props}
    style={{ '--hue': hue }}
    className={`bg-[oklch(0.93_0.03_var(--hue))] dark:bg-[oklch(0.3_0.03_var(--hue))] ${className}`}
  >
    <svg viewBox="0 0 100 100" aria-hidden="true" className="size-full">
      <ellipse cx="50" cy="80" rx="28" ry="3" className="fill-black/10" />
      <path d={outline} fillRule="evenodd" className="fill-[oklch(0.6_0.1_var(--hue))]" />
      <path d={outline} fillRule="evenodd" className="fill-[#e6d5bd] [clip-path:inset(78%_0_0)]" />
      <path d={outline} fillRule="evenodd" className="fill-black/10 [clip-path:inset(0_0_0_62%)]" />
    </svg>
  </div>
);

export const ProductGrid = ({ products }) => (
  <ul className="grid grid-cols-2 gap-x-4 gap-y-6 md:grid-cols-4">
    {products.map((product) => (
      <li key={product.id}>
        <Link to={`/products/${product.id}`} draggable={false} className="group block">
          <Picture product={product} className="aspect-square rounded-2xl transition group-hover:brightness-95" />
          <p className="mt-2 font-medium">{product.name}</p>
          <p className="text-sm text-muted-foreground">{money(product.price)}</p>
        </Link>
      </li>
    ))}
  </ul>
);

export function CartLink({ className = ICON_BUTTON, ...props }) {
  const count = useCart().reduce((sum, { quantity }) => sum + quantity, 0);
  return (
    <Link {...props} to="/cart" aria-label={`Cart, ${count} in it`} className={className}>
      <Icon name="bag" />
      {count > 0 && (
        <span className="absolute top-0.5 right-0.5 min-w-5 rounded-full bg-foreground px-1 text-center text-xs/5 text-background">
          {count}
        </span>
      )}
    </Link>
  );
}

export const HomeLink = () => (
  <Link to="/" aria-label="All products" className={ICON_BUTTON}>
    <Icon name="home" />
  </Link>
);

export function BackButton() {
  const navigate = useNavigate();
  // A visitor who came straight to this address has nothing of ours to go back to.
  const isFirstVisit = useLocation().key === 'default';
  return (
    <button type="button" aria-label="Back" className={ICON_BUTTON} onClick={() => navigate(isFirstVisit ? '/' : -1)}>
      <Icon name="back" />
    </button>
  );
}
