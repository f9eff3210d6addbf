/** One script with all that `entry` imports, and frameworks in their development builds, which warn. */
export async function bundle(entry, plugins = [], alias = {}) {
  // Here, since most tests of the specs that import this need no bundle.
  const { build } = await import('vite');
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    plugins,
    resolve: { alias },
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: false,
      __VUE_PROD_DEVTOOLS__: false,
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
    },
    build: {
      write: false,
      minify: false,
      target: 'esnext',
      lib: { entry, formats: ['iife'], name: 'bundled', cssFileName: 'style' },
    },
  });
  const css = output.find(({ fileName }) => fileName === 'style.css');
  return { script: output[0].code, css: css?.source ?? '' };
}
