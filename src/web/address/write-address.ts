import type { Address } from './address.ts';

/** A backslash keeps a comma inside its term. `%2C` cannot, since apps that pass a link on encode every comma. */
function list(terms: readonly string[] = []): string {
  return terms.map((term) => term.replace(/[\\,]/g, '\\$&')).join();
}

/** Relative, and without any default value. */
export function writeAddress({ view, recipe, servings, answers, week, lang, search, sent }: Address): string {
  const isSortImplied = search.sort === 'relevance' && search.include.length > 0;
  const fields = {
    view: view !== 'search' && view,
    recipe,
    servings,
    answers: list(answers),
    week,
    q: search.dish,
    course: search.course,
    include: list(search.include),
    first: list(search.useFirst.filter((term) => search.include.includes(term))),
    exclude: list(search.exclude),
    brands: search.checksBrands && 'check',
    domains: list([...search.domains, ...search.excludedDomains.map((domain) => `-${domain}`)]),
    equipment: list(search.equipment),
    max_time: search.maxTime,
    max_missing: search.maxMissing,
    missing: search.missing,
    match: search.matchAny && 'any',
    sort: !isSortImplied && search.sort,
    source: search.source !== 'catalogue' && search.source,
    preferences: search.skipPreferences && 'off',
    pages: search.pages > 1 && search.pages,
    lang,
  };
  const given = Object.entries(fields).flatMap(([name, value]) =>
    value || value === 0 ? [[name, String(value)]] : [],
  );
  const query = [new URLSearchParams(given).toString().replaceAll('%2C', ','), ...search.diets]
    .filter(Boolean)
    .join('&');
  const fragment = sent ? `#sent=${encodeURIComponent(sent)}` : '';
  return (query ? `./?${query}` : './') + fragment;
}
