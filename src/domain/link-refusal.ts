/** Why a link was not read. Each has a sentence under `link.refusals` in `locales/en/translation.json`. */
export const LINK_REFUSALS = [
  'links_off',
  'other_origin',
  'too_many_links',
  'bad_link',
  'private_address',
  'site_unreachable',
  'site_refused',
  'page_missing',
  'page_too_slow',
  'page_too_large',
  'not_a_page',
] as const;
export type LinkRefusal = (typeof LINK_REFUSALS)[number];

/** Under the API's address. */
export const LINK_ROUTE = 'recipes/from-link';
