import { Suspense } from 'react';
import { Booking } from './booking';

/** Stands in for something slow, which is streamed after the rest. */
async function Forecast() {
  await new Promise((resolve) => setTimeout(resolve, 500));
  return (
    <div data-layout-behavior="tabs">
      <button type="button">Today</button>
      <button type="button">Tomorrow</button>
    </div>
  );
}

export default async function Trail({ params }) {
  const { id } = await params;
  return (
    <article>
      <h2 className="p-4 text-xl">Trail {id}</h2>
      <Suspense fallback={<p className="p-4">Fetching the forecast…</p>}>
        <Forecast />
      </Suspense>
      <Booking />
    </article>
  );
}
