import type { LinkRefusal } from '../../domain/link-refusal.ts';

const STATUSES: Record<LinkRefusal, number> = {
  links_off: 403,
  other_origin: 403,
  too_many_links: 429,
  bad_link: 400,
  private_address: 403,
  site_unreachable: 502,
  site_refused: 502,
  page_missing: 502,
  page_too_slow: 504,
  page_too_large: 502,
  not_a_page: 502,
};

export class LinkError extends Error {
  readonly status: number;

  constructor(
    readonly code: LinkRefusal,
    message: string,
  ) {
    super(message);
    this.status = STATUSES[code];
  }
}
