// Rows of links stand in for navigation. This marks the one that was followed last.
addEventListener('click', ({ target }) => {
  const followed = target.closest('nav a[href^="#"]');
  for (const link of followed?.parentElement.children ?? []) link.ariaCurrent = link === followed ? 'true' : null;
});
