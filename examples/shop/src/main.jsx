import './style.css';
import { CoordinatorLayout } from '@scrollwork/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, Outlet, redirect } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { productOf } from './catalogue.js';
import { Cart } from './routes/cart.jsx';
import { Feed } from './routes/feed.jsx';
import { Product } from './routes/product.jsx';

// One layout serves every route, so an Undo stays on offer when the user moves on. It also keeps each history entry's
// place, which is why there is no <ScrollRestoration>.
const layout = (
  <CoordinatorLayout className="min-h-dvh">
    <Outlet />
  </CoordinatorLayout>
);

const router = createBrowserRouter([
  {
    element: layout,
    hydrateFallbackElement: <div />,
    children: [
      { index: true, Component: Feed },
      { path: 'products/:id', Component: Product, loader: ({ params }) => productOf(params.id) ?? redirect('/') },
      { path: 'cart', Component: Cart },
      { path: '*', loader: () => redirect('/') },
    ],
  },
]);

createRoot(document.querySelector('#app')).render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
);
