/** The way that needs no secure origin. It works only while the cook's tap is being handled. */
function copyBySelection(text: string): boolean {
  const focused = document.activeElement;
  const area = document.createElement('textarea');
  // Read-only, so that a phone opens no keyboard.
  Object.assign(area, { value: text, readOnly: true, className: 'copy-source' });
  document.body.append(area);
  area.select();
  area.setSelectionRange(0, text.length);
  const isCopied = document.execCommand('copy');
  area.remove();
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  return isCopied;
}

/** Whether the text reached the clipboard. A page served over plain http has no `navigator.clipboard`. */
export async function copyText(text: string): Promise<boolean> {
  if (!('clipboard' in navigator)) return copyBySelection(text);
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelection(text);
  }
}
