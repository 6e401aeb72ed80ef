import { Store, useStore } from './store.ts';

/** Kept, since asking the window for it makes the browser lay the page out. */
const width = new Store(innerWidth);
/** The style sheets have two columns from the same width on. */
const wideScreen = matchMedia('(min-width: 60rem)');
const isWide = new Store(wideScreen.matches);
addEventListener('resize', () => width.set(innerWidth));
wideScreen.addEventListener('change', ({ matches }) => isWide.set(matches));

export function useScreenWidth(): number {
  return useStore(width);
}

export function useIsWide(): boolean {
  return useStore(isWide);
}
