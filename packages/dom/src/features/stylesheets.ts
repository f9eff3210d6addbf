/** The feature whose stylesheet each stock behavior needs. The build marks the stylesheets by it, so that a missing one shows. */
export const STYLESHEET_OF: Readonly<Record<string, string>> = {
  'app-bar': 'app-bar',
  'scrolling-view': 'app-bar',
  sticky: 'sticky',
  fab: 'fab',
  'hide-on-scroll': 'bottom-bar',
  'hide-with-app-bar': 'bottom-bar',
  snackbar: 'snackbar',
  'bottom-sheet': 'sheets',
  'side-sheet': 'sheets',
  drawer: 'sheets',
  'swipe-dismiss': 'swipe',
  'swipe-actions': 'swipe',
  tabs: 'tabs',
  pager: 'tabs',
  'pull-to-refresh': 'pull-to-refresh',
};
