export default {
  base: './',
  logLevel: 'warn',
  build: {
    // An older target would rewrite light-dark(), which the app's own styles use.
    target: 'esnext',
    sourcemap: true,
    rolldownOptions: {
      // 'use client' means nothing in an app that is all client.
      // A command imports its page side on purpose. Vite remarks on that only because the packages are linked, not installed.
      onLog: (level, log, report) =>
        !/MODULE_LEVEL_DIRECTIVE|INEFFECTIVE_DYNAMIC_IMPORT/.test(log.code) && report(level, log),
    },
  },
};
