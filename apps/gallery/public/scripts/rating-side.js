const KEYS = {
  ArrowRight: { by: 1 },
  ArrowUp: { by: 1 },
  ArrowLeft: { by: -1 },
  ArrowDown: { by: -1 },
  Home: { to: 1 },
  End: { to: Infinity },
};

/** Makes a rating a slider for screen readers and the keyboard. */
export function ratingSide(element, page) {
  const { signal } = page;
  const render = page.render((marks) => {
    const now = element.dataset.rating ?? '1';
    const most = String(element.children.length);
    marks.set(element, {
      role: 'slider',
      tabindex: '0',
      'aria-label': element.dataset.label,
      'aria-valuemin': '1',
      'aria-valuemax': most,
      'aria-valuenow': now,
      'aria-valuetext': `${now} of ${most}`,
    });
  });
  page.on('rated', render);

  const onKey = (event) => {
    if (!KEYS[event.key]) return;
    event.preventDefault();
    page.send(element, KEYS[event.key]);
  };
  const onClick = ({ target }) => {
    const index = [...element.children].indexOf(target);
    if (index >= 0) page.send(element, { to: index + 1 });
  };
  element.addEventListener('keydown', onKey, { signal });
  element.addEventListener('click', onClick, { signal });
}
