// index.html holds a frame of the search page with a plain input, for the time before the app has arrived.

export interface EarlyTyping {
  text: string;
  hasFocus: boolean;
}

export function frameInput(): HTMLInputElement | null {
  return document.querySelector('#frame input');
}

/** Nothing once the frame is gone. */
export function earlyTyping(): EarlyTyping {
  const input = frameInput();
  return { text: input?.value ?? '', hasFocus: input !== null && input === document.activeElement };
}

/** After the picker has taken the focus, since a phone's keyboard closes with the input that it serves. */
export function removeFrame(): void {
  document.getElementById('frame')?.remove();
}
