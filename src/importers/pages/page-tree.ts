import { Parser } from 'htmlparser2';
import { BLOCK_TAGS, UNSEEN_TAGS } from '../fields/html-text.ts';
import { refuseDeeperThan } from '../finding.ts';
import { IMPORT_LIMITS } from '../import-limits.ts';

export interface PageElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: (PageElement | string)[];
  parent?: PageElement;
}

/** Every element of a page or of an XML file, in the order in which they open. */
export function parsePage(html: string, { xmlMode = false } = {}): PageElement[] {
  const elements: PageElement[] = [];
  const open: PageElement[] = [];
  new Parser(
    {
      onopentag: (name, attributes) => {
        const element: PageElement = { name, attributes, children: [], parent: open.at(-1) };
        element.parent?.children.push(element);
        elements.push(element);
        refuseDeeperThan(IMPORT_LIMITS.pageDepth, open.push(element));
      },
      onclosetag: (name) => {
        if (open.at(-1)?.name === name) open.pop();
      },
      ontext: (text) => open.at(-1)?.children.push(text),
    },
    { xmlMode },
  ).end(html);
  return elements;
}

/** What a reader sees: a line for each block, and none for the breaks in the source. */
export function visibleText(element: PageElement): string {
  const parts: string[] = [];
  const add = (node: PageElement | string): void => {
    if (typeof node === 'string') parts.push(node.replace(/\s+/g, ' '));
    else if (!UNSEEN_TAGS.has(node.name) && node.name !== 'button') {
      const gap = BLOCK_TAGS.has(node.name) ? '\n' : /^t[dh]$/.test(node.name) ? ' ' : '';
      parts.push(gap);
      node.children.forEach(add);
      parts.push(gap);
    }
  };
  element.children.forEach(add);
  return parts.join('').trim();
}

export function visibleLine(element: PageElement): string {
  return visibleText(element).replace(/\s+/g, ' ');
}

export function childElements({ children }: PageElement): PageElement[] {
  return children.filter((child) => typeof child !== 'string');
}

export function closest(element: PageElement, name: RegExp): PageElement | undefined {
  let { parent } = element;
  while (parent && !name.test(parent.name)) parent = parent.parent;
  return parent;
}

/** The element and all that hold it, innermost first. */
export function lineage(element: PageElement): PageElement[] {
  const elements: PageElement[] = [];
  for (let at: PageElement | undefined = element; at; at = at.parent) elements.push(at);
  return elements;
}

export function descendants(element: PageElement): PageElement[] {
  return childElements(element).flatMap((child) => [child, ...descendants(child)]);
}

export function metaContent(elements: PageElement[], property: string): string | undefined {
  return elements.find(({ name, attributes }) => name === 'meta' && attributes.property === property)
    ?.attributes.content;
}
