import type { SearchQuery } from '../domain/query.ts';

/** Leaves out every default, so that a query using no addition is one that a stock API understands. */
export function writeRequest(query: SearchQuery): string {
  const fields = new URLSearchParams();
  const list = (name: string, values: string[], prefix = ''): void =>
    values.forEach((value) => fields.append(`${name}[]`, prefix + value));
  // A leading minus would turn a wanted term into an unwanted one.
  const wanted = (values: string[]): string[] => values.map((value) => value.replace(/^[-\s]+/, ''));

  if (query.dish) fields.set('q', query.dish);
  if (query.course) fields.set('course', query.course);
  list('ingredients', wanted(query.include));
  list('ingredients', query.exclude, '-');
  list('domains', wanted(query.domains));
  list('domains', query.excludedDomains, '-');
  list('equipment', query.equipment);
  list('pantry', query.pantry);
  list('use_soon', query.useSoon);
  list(
    'weights',
    query.weights.map(({ term, weight }) => `${term}:${weight}`),
  );
  if (query.maxMissing !== null) fields.set('max_missing', String(query.maxMissing));
  if (query.missing !== null) fields.set('missing', String(query.missing));
  if (query.countsMissing) list('facets', ['missing']);
  if (query.countsCourses) list('facets', ['course']);
  if (query.maxTime !== null) fields.set('max_time', String(query.maxTime));
  if (query.checksBrands) fields.set('brands', 'check');
  if (query.matchAny) fields.set('match', 'any');
  fields.set('sort', query.sort);
  if (query.offset > 0) fields.set('offset', String(query.offset));
  if (query.limit !== 10) fields.set('limit', String(query.limit));
  return [fields.toString(), ...query.diets].join('&');
}
