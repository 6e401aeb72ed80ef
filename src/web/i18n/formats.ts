const MINUTES_IN_AN_HOUR = 60;
const MINUTES_IN_A_DAY = 24 * MINUTES_IN_AN_HOUR;
/** Past this, a list in a sentence ends with an ellipsis. */
const LONGEST_LIST = 100;

/** Numbers, lists and durations as one locale writes them. `Intl`'s formatters are slow to make, so they are kept. */
export class Formats {
  private lists?: Intl.ListFormat;
  private readonly numbers = new Map<string, Intl.NumberFormat>();

  constructor(
    readonly locale: string,
    private readonly isRightToLeft: boolean,
  ) {}

  /** Keeps text of the other direction from rearranging the sentence around it. */
  isolate(text: string): string {
    return this.isRightToLeft ? `\u2068${text}\u2069` : text;
  }

  list(items: readonly string[]): string {
    const shown = items.slice(0, LONGEST_LIST).map((item) => this.isolate(item));
    this.lists ??= new Intl.ListFormat(this.locale, { type: 'conjunction', style: 'narrow' });
    return this.lists.format(items.length > LONGEST_LIST ? [...shown, '…'] : shown);
  }

  number(value: number, options: Intl.NumberFormatOptions = {}): string {
    const key = JSON.stringify(options);
    if (!this.numbers.has(key))
      this.numbers.set(key, new Intl.NumberFormat(this.locale, { maximumFractionDigits: 2, ...options }));
    return this.numbers.get(key)!.format(value);
  }

  measure(value: number, unit: string): string {
    return this.number(value, { style: 'unit', unit, maximumFractionDigits: 1 });
  }

  duration(minutes: number): string {
    const whole = Math.round(minutes);
    const parts: [number, string][] = [
      [Math.floor(whole / MINUTES_IN_A_DAY), 'day'],
      [Math.floor((whole % MINUTES_IN_A_DAY) / MINUTES_IN_AN_HOUR), 'hour'],
      [whole % MINUTES_IN_AN_HOUR, 'minute'],
    ];
    const given = parts.filter(([amount, unit]) => amount > 0 || (whole === 0 && unit === 'minute'));
    return given.map(([amount, unit]) => this.measure(amount, unit)).join(' ');
  }

  megabytes(bytes: number): string {
    return this.measure(Math.max(0.1, bytes / 1e6), 'megabyte');
  }
}
