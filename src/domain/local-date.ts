// A day on the cook's own calendar, as YYYY-MM-DD. It is never converted through UTC, which would shift it.

export function localDate(date = new Date()): string {
  const pad = (value: number, length: number): string => String(value).padStart(length, '0');
  return `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1, 2)}-${pad(date.getDate(), 2)}`;
}

/** Noon exists on every day, whatever the clocks do. */
export function noonOf(day: string): Date {
  return new Date(`${day}T12:00`);
}

export function isLocalDate(text: string): boolean {
  return /^[12]\d{3}-\d\d-\d\d$/.test(text) && localDate(noonOf(text)) === text;
}

export function addDays(day: string, days: number): string {
  const date = noonOf(day);
  date.setDate(date.getDate() + days);
  return localDate(date);
}

/** Negative if `last` is the earlier. Rounded, since a day on which the clocks change is not 24 hours long. */
export function daysBetween(first: string, last: string): number {
  return Math.round((noonOf(last).getTime() - noonOf(first).getTime()) / (24 * 60 * 60 * 1000));
}

/** The seven days around `day`. `firstDay` is 1 for Monday up to 7 for Sunday. */
export function weekOf(day: string, firstDay: number): string[] {
  const sinceStart = (noonOf(day).getDay() - firstDay + 7) % 7;
  return Array.from({ length: 7 }, (_, place) => addDays(day, place - sinceStart));
}
