// An app needs only one of the two. Neither needs a setup file.
const project = (environment) => ({ extends: true, test: { name: environment, environment } });

export default {
  oxc: { jsx: { runtime: 'automatic' } },
  test: { projects: [project('jsdom'), project('happy-dom')] },
};
