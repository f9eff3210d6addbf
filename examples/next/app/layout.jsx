import './globals.css';
import { Shell } from './shell';

export const metadata = { title: 'Trails' };

// A server component, so options are `data-` attributes. The bar stays while routes come and go.
export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <Shell>
          <header data-layout-behavior="app-bar" className="bg-[#14532d] text-white">
            <div data-scroll-flags="scroll exitUntilCollapsed" className="h-50 min-h-14">
              <h1 data-collapse-mode="title">Trails</h1>
            </div>
          </header>
          <main data-layout-behavior="scrolling-view">{children}</main>
          <p data-layout-behavior="hint" data-gravity="bottom start" className="m-4 rounded bg-white p-2 shadow">
            Scroll down
          </p>
        </Shell>
      </body>
    </html>
  );
}
