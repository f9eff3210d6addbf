export const loaded = Date.now();
