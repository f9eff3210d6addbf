/** Opens and closes the library's inspector in the demo's window. */
export function wireInspector(button, demoWindow) {
  let inspector;
  button.addEventListener('click', async () => {
    if (inspector) return inspector.close();
    button.disabled = true;
    inspector = await demoWindow().openInspector?.();
    button.disabled = false;
    if (!inspector) return;
    button.ariaChecked = 'true';
    await inspector.closed;
    inspector = undefined;
    button.ariaChecked = 'false';
  });
}
