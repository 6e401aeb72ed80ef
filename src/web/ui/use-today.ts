import { localDate } from '../../domain/local-date.ts';
import { Store, useStore } from './store.ts';

const CHECK_EVERY_MS = 60_000;

const today = new Store(localDate());
const check = (): void => today.set(localDate());
// An installed app stays open for days, and a phone stops its timers meanwhile.
setInterval(check, CHECK_EVERY_MS);
document.addEventListener('visibilitychange', check);

export function useToday(): string {
  return useStore(today);
}
