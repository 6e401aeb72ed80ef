/** Choices about this device that are needed before anything is drawn. Losing one loses no data. */
type Setting =
  'language' | 'units' | 'brands' | 'declined-download' | 'basics-offer' | 'use-first-hint' | 'first-day';

/** Version 1 is one plain word a key and leaves no mark. A release that changes that sets `larder.version`. */
const VERSION = 1;

function isFromNewerRelease(): boolean {
  return Number(localStorage.getItem('larder.version')) > VERSION;
}

export function readSetting(name: Setting): string | undefined {
  try {
    return isFromNewerRelease() ? undefined : (localStorage.getItem(`larder.${name}`) ?? undefined);
  } catch {
    return undefined;
  }
}

export function writeSetting(name: Setting, value: string): void {
  try {
    if (!isFromNewerRelease()) localStorage.setItem(`larder.${name}`, value);
  } catch {
    // The choice then lasts as long as the page does.
  }
}
