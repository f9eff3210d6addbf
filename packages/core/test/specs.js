export const row = (height, scrollFlags, more) => ({ height, options: { scrollFlags }, ...more });
export const bar = (...rows) => ({ id: 'bar', behavior: 'app-bar', parts: { rows } });
export const collapsingBar = () => bar(row(200, 'scroll exitUntilCollapsed', { minHeight: 56 }));
export const quickReturnBar = () => bar(row(56, 'scroll enterAlways'));
export const view = (options) => ({ id: 'view', behavior: 'scrolling-view', options });
export const float = (id, behavior, options, more) => ({ id, behavior, options, width: 40, height: 40, ...more });
