export default {
  base: './',
  logLevel: 'warn',
  build: {
    // An older target would rewrite light-dark(), which the app's own styles use.
    target: 'esnext',
    sourcemap: true,
    rolldownOptions: {
      // 'use client' means nothing in an app that is all client.
      onLog: (level, log, report) => log.code !== 'MODULE_LEVEL_DIRECTIVE' && report(level, log),
    },
  },
};
