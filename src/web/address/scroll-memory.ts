const STORAGE_KEY = 'larder.scroll';
const PATIENCE_MS = 8000;
const ENTRIES_KEPT = 50;

const positions = new Map<string, number>();
let stopRestoring: (() => void) | undefined;

export function isRestoringScroll(): boolean {
  return stopRestoring !== undefined;
}

export function rememberScroll(entry: string): void {
  if (!stopRestoring) positions.set(entry, scrollY);
  stopRestoring?.();
}

/**
 * Results arrive after the page does, so this tries each time the page grows, until the cook acts. Getting there is
 * not the end: a part that arrives later above that place would leave the page scrolled too far.
 */
export function restoreScroll(entry: string): void {
  const top = positions.get(entry) ?? 0;
  let lastTry: { top: number; height: number } | undefined;
  const observer = new ResizeObserver(() => {
    scrollTo(0, top);
    lastTry = { top: scrollY, height: document.body.offsetHeight };
    if (top === 0) stopRestoring?.();
  });
  // A scroll bar or a screen reader moves the page with no event but this one.
  const stopIfMoved = (): void => {
    if (lastTry?.height === document.body.offsetHeight && lastTry.top !== scrollY) stopRestoring?.();
  };
  const listeners = new AbortController();
  const timer = setTimeout(() => stopRestoring?.(), PATIENCE_MS);
  stopRestoring = () => {
    observer.disconnect();
    listeners.abort();
    clearTimeout(timer);
    stopRestoring = undefined;
  };
  for (const event of ['wheel', 'pointerdown', 'keydown'])
    addEventListener(event, stopRestoring, { signal: listeners.signal });
  addEventListener('scroll', stopIfMoved, { signal: listeners.signal });
  observer.observe(document.body);
}

/** Carries the positions over a reload. */
export function keepScrollMemory(currentEntry: () => string): void {
  history.scrollRestoration = 'manual';
  try {
    for (const [entry, top] of JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '[]'))
      positions.set(entry, Number(top));
    addEventListener('pagehide', () => {
      rememberScroll(currentEntry());
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify([...positions].slice(-ENTRIES_KEPT)));
    });
  } catch {
    // Without storage, only a reload loses the position.
  }
}
