/** Opens and closes the library's inspector in the demo's window. */
export function wireInspector(button, demoWindow) {
  let opening;
  button.addEventListener('click', async () => {
    if (opening) return (await opening).close();
    opening = demoWindow().openInspector();
    button.ariaChecked = 'true';
    await (await opening).closed;
    opening = undefined;
    button.ariaChecked = 'false';
  });
}
