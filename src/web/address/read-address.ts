import { COURSES } from '../../domain/course.ts';
import { DIETS } from '../../domain/diet.ts';
import { fold } from '../../domain/fold.ts';
import { LIMITS } from '../../domain/limits.ts';
import { isLocalDate } from '../../domain/local-date.ts';
import { SORTS } from '../../domain/query.ts';
import { MOST_MISSING_COUNTED } from '../../domain/result.ts';
import { FEWEST_SERVINGS, MOST_SERVINGS, VIEWS, type Address } from './address.ts';
import { MOST_PAGES } from './search-state.ts';

/** RecipeRadar's own markers, and what other sites add to the links they pass on. */
const HARMLESS = /^(?:search|action|utm_\w+|\w+clid|ref)$/;
/** What is quoted of an ignored part: 40 whole characters. */
const PAST_QUOTE = /^(.{40}).+/su;

/** Equal for two spellings of one term. */
function sameness(term: string): string {
  return fold(term) || term;
}

function splitList(text: string): string[] {
  return (text.match(/(?:\\[\\,]|[^,])+/g) ?? []).map((term) => term.replace(/\\([\\,])/g, '$1').trim());
}

/** Hands out each field once, and remembers what it could not use. */
class Fields {
  private readonly refused: string[] = [];

  constructor(private readonly unread: URLSearchParams) {}

  one<Value>(name: string, read: (text: string) => Value | undefined): Value | undefined {
    const texts = this.take(name).filter(Boolean);
    const used = texts.findLast((text) => read(text) !== undefined);
    for (const text of texts) if (text !== used) this.refuse(name, text);
    return used === undefined ? undefined : read(used);
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    return this.one(name, (text) => choices.find((choice) => choice === text));
  }

  number(name: string, least: number, most: number, form = /^\d+$/): number | undefined {
    return this.one(name, (text) => (form.test(text) && +text >= least && +text <= most ? +text : undefined));
  }

  flag(name: string): boolean {
    return this.take(name).some((text) => text !== 'false' && text !== '0');
  }

  list(name: string, most: number = LIMITS.listLength, keyOf = sameness): string[] {
    const terms = new Map<string, string>();
    for (const term of this.take(name).flatMap(splitList)) {
      if (!term || terms.has(keyOf(term))) continue;
      if (term.length > LIMITS.termLength || terms.size >= most) this.refuse(name, term);
      else terms.set(keyOf(term), term);
    }
    return [...terms.values()];
  }

  refuse(name: string, text: string): void {
    this.refused.push(`${name}=${text}`);
  }

  ignored(): string[] {
    const stray = [...new Set(this.unread.keys())].filter((name) => name && !HARMLESS.test(name));
    return [...this.refused, ...stray].map((text) => text.replace(PAST_QUOTE, '$1…'));
  }

  private take(name: string): string[] {
    const values = this.unread.getAll(name);
    this.unread.delete(name);
    return values;
  }
}

/** Never throws. RecipeRadar keeps its search in the fragment, which is read too. */
export function readAddress(query: string, fragment = ''): Address & { ignored: string[] } {
  const fields = new Fields(
    new URLSearchParams(/[=&]/.test(fragment) ? `${query}&${fragment.slice(1)}` : query),
  );
  const asGiven = (text: string): string => text;
  const domains = fields.list('domains', LIMITS.listLength, asGiven);
  // The page applies its cap to these, and names what is past it.
  const include = fields.list('include', Infinity);
  const included = new Map(include.map((term) => [sameness(term), term]));
  const useFirst = fields.list('first').flatMap((term) => {
    if (!included.has(sameness(term))) fields.refuse('first', term);
    return included.get(sameness(term)) ?? [];
  });
  const [link, text] = [fields.one('link', asGiven), fields.one('shared', asGiven)];
  const shared = link ?? text;
  const address: Address = {
    view: fields.choice('view', VIEWS) ?? (shared ? 'my-recipes' : 'search'),
    shared,
    sent: fields.one('sent', asGiven),
    recipe: fields.one('recipe', (id) => (id.length <= LIMITS.termLength ? id : undefined)),
    servings: fields.number('servings', FEWEST_SERVINGS, MOST_SERVINGS, /^\d+(?:\.\d+)?$/),
    answers: fields.list('answers', LIMITS.listLength, asGiven),
    week: fields.one('week', (text) => (isLocalDate(text) ? text : undefined)),
    lang: fields.one('lang', (text) => (/^[\w-]{2,20}$/.test(text) ? text : undefined)),
    search: {
      dish: fields.one('q', (text) => (text.length <= LIMITS.termLength ? text.trim() : undefined)) ?? '',
      course: fields.choice('course', COURSES) ?? null,
      include,
      useFirst,
      exclude: fields.list('exclude'),
      diets: DIETS.filter((diet) => fields.flag(diet)),
      checksBrands: fields.choice('brands', ['check']) === 'check',
      domains: domains.filter((domain) => !domain.startsWith('-')),
      excludedDomains: domains.flatMap((domain) => (domain.startsWith('-') && domain.slice(1)) || []),
      equipment: fields.list('equipment'),
      maxTime: fields.number('max_time', 0, 999_999) ?? null,
      maxMissing: fields.number('max_missing', 0, 9999) ?? null,
      missing: fields.number('missing', 0, MOST_MISSING_COUNTED) ?? null,
      matchAny: fields.choice('match', ['any']) === 'any',
      // Links with ingredients and no order have always meant this one.
      sort: fields.choice('sort', SORTS) ?? (include.length > 0 ? 'relevance' : undefined),
      source: fields.choice('source', ['catalogue', 'mine']) ?? 'catalogue',
      skipPreferences: fields.choice('preferences', ['off']) === 'off',
      pages: fields.number('pages', 1, MOST_PAGES) ?? 1,
    },
  };
  return { ...address, ignored: fields.ignored() };
}
