import { readSetting, writeSetting } from '../storage/device-settings.ts';

/** Days are numbered as `Intl` does, up to 7 for Sunday. */
export const MONDAY = 1;

interface WithWeek {
  getWeekInfo?(): { firstDay: number };
  weekInfo?: { firstDay: number };
}

/** The browser's locale has the region, which the app's language lacks. Firefox knows neither form, and gets Monday. */
function firstDayOfRegion(): number {
  try {
    const locale = new Intl.Locale(navigator.language) as WithWeek;
    return (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? MONDAY;
  } catch {
    return MONDAY;
  }
}

export function firstDayOfWeek(): number {
  const chosen = readSetting('first-day') ?? '';
  return /^[1-7]$/.test(chosen) ? Number(chosen) : firstDayOfRegion();
}

export function chooseFirstDay(day: number): void {
  writeSetting('first-day', String(day));
}
