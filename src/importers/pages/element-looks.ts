import { BLOCK_TAGS, UNSEEN_TAGS } from '../fields/html-text.ts';
import { childElements, type PageElement } from './page-tree.ts';

// How an element would be drawn, as far as its tag, its classes and its own style tell without the style sheet.

const BLOCK =
  /^(?:html|body|form|fieldset|legend|details|summary|caption|center|tbody|thead|td|th|button|.+-.+)$/;
const STYLED_AS_BLOCK = /(?:^| )(?:d-)?block |display: ?block/;
const NOT_CONTENT = /^(?:head|title|nav|footer|select|textarea|dialog|s|del|strike)$/;
const NOT_CONTENT_NAME =
  /(?:^|\s)(?:comments?(?:[-_](?:area|list|section|wrap\w*))?|commentlist|sr-only|screen-reader-text|visually-?hidden|mw-editsection|tooltip|sharedaddy|jp-relatedposts)(?:\s|$)/i;

function styling({ attributes }: PageElement): string {
  return `${attributes.class ?? ''} ${attributes.style ?? ''}`;
}

export function isContent({ name, attributes }: PageElement): boolean {
  if (UNSEEN_TAGS.has(name) || NOT_CONTENT.test(name)) return false;
  return name === 'body' || !NOT_CONTENT_NAME.test(`${attributes.class ?? ''} ${attributes.id ?? ''}`);
}

function hasCheckBox(label: PageElement): boolean {
  const near = childElements(label).flatMap((child) => [child, ...childElements(child)]);
  return near.some(({ attributes }) => attributes.type === 'checkbox');
}

export function isBlock(element: PageElement): boolean {
  const { name } = element;
  if (name === 'label') return hasCheckBox(element);
  return BLOCK_TAGS.has(name) || BLOCK.test(name) || STYLED_AS_BLOCK.test(styling(element));
}

export function isBold(element: PageElement): boolean {
  return /^(?:b|strong|u|th)$/.test(element.name) || /bold|font-weight: ?[6-9]00/.test(styling(element));
}

export function keepsLineBreaks(element: PageElement): boolean {
  return element.name === 'pre' || /pre-(?:line|wrap)/.test(styling(element));
}
