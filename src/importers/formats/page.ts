import { hasQuantity } from '../documents/line-looks.ts';
import { readAddress, readLanguage } from '../fields/details.ts';
import { attempt, filledFrom, type Draft, type Finding } from '../finding.ts';
import { appPageRecords } from '../pages/app-pages.ts';
import { completedFromPage } from '../pages/complete-from-page.ts';
import { embeddedRecords, jsonLdDocuments, schemaRecipesIn } from '../pages/json-ld.ts';
import { microdataRecipes } from '../pages/microdata.ts';
import { metaContent, parsePage, type PageElement } from '../pages/page-tree.ts';
import { shownRecipe } from '../pages/shown-recipe.ts';
import { nodesById, readSchemaRecipe, type SchemaContext } from '../records/schema-org.ts';
import { isMarkdown } from './markdown.ts';

export function isPage(text: string): boolean {
  if (!/^\s*<[a-z!?]/i.test(text)) return false;
  // Markdown may open with a comment or a centred picture.
  return /<!doctype html|<(?:html|head|body)[\s>]|ld\+json|\sitemtype=/i.test(text) || !isMarkdown(text);
}

/** The recipes of a web page. `downloadedFrom` is its address, where that is known. */
export function readPage(html: string, downloadedFrom?: string): Finding[] {
  const elements = parsePage(html);
  const url = addressOf(elements, downloadedFrom ?? /<!-- saved from url=\(\d+\)(\S+)/.exec(html)?.[1]);
  const language = readLanguage(elements.find(({ name }) => name === 'html')?.attributes.lang);
  const documents = jsonLdDocuments(elements);
  const context = { url, nodes: nodesById(documents) };
  const findings = [...schemaRecipesIn(documents), ...microdataRecipes(elements)].map((record) =>
    attempt(undefined, () => readSchemaRecipe(record, context)),
  );
  const drafts =
    findings.length > 0
      ? markedRecipes(
          findings.flatMap((finding) => ('draft' in finding ? [finding.draft] : [])),
          elements,
          { url, language },
        )
      : unmarkedRecipes(elements, context, { url, language });
  if (findings.length === 0 && drafts.length === 0) return [{ code: 'no-recipe-markup' }];
  return [
    ...drafts.map((draft, at): Finding => ({
      draft,
      place: drafts.length > 1 ? { kind: 'item', number: at + 1 } : undefined,
    })),
    ...findings.filter((finding) => 'code' in finding),
  ];
}

function markedRecipes(drafts: Draft[], elements: PageElement[], ofPage: Partial<Draft>): Draft[] {
  const marked = merged(drafts).map((draft) => filledFrom(draft, ofPage));
  // Recipes with no ingredients beside one that has them are links to other pages.
  const full = marked.filter(({ lines }) => lines.length > 0);
  if (full.length > 1) return full;
  const only = full[0] ?? marked[0];
  return only ? [completedFromPage(only, elements)] : [];
}

function unmarkedRecipes(elements: PageElement[], context: SchemaContext, ofPage: Partial<Draft>): Draft[] {
  const exported = appPageRecords(elements);
  // The language of an app's page is its menus', and says nothing of the recipes.
  if (exported.length > 0) return exported.map((record) => readSchemaRecipe(record, context));
  const shown = shownRecipe(elements, true);
  if (shown.lines.length > 1) return [filledFrom(shown, ofPage)];
  const embedded = embeddedRecords(elements)
    .map((record) => readSchemaRecipe(record, context))
    .find(({ title, lines }) => title && lines.length > 1 && lines.some(hasQuantity));
  return embedded ? [filledFrom(embedded, ofPage)] : [];
}

function addressOf(elements: PageElement[], origin: string | undefined): string | undefined {
  const canonical = elements.find(
    ({ name, attributes }) => /^(?:link|meta)$/.test(name) && attributes.rel === 'canonical',
  );
  const shared = metaContent(elements, 'og:url');
  return (
    readAddress(canonical?.attributes.href, origin) ?? readAddress(shared, origin) ?? readAddress(origin)
  );
}

/** Two plug-ins, or JSON-LD and microdata, often describe the same recipe, each in part. */
function merged(drafts: Draft[]): Draft[] {
  const recipes: Draft[] = [];
  const positions = new Map<string, number>();
  for (const draft of drafts) {
    const at = positions.get(draft.title || (recipes[0]?.title ?? ''));
    const twin = at === undefined ? undefined : recipes[at];
    if (twin && isSameList(twin.lines, draft.lines)) recipes[at!] = filledFrom(twin, draft);
    else positions.set(draft.title, recipes.push(draft) - 1);
  }
  return recipes;
}

/** The two may word a line differently, so it is enough that most words of the shorter list are in the longer. */
function isSameList(one: string[], other: string[]): boolean {
  const wordsOf = (lines: string[]): Set<string> =>
    new Set(
      lines
        .join(' ')
        .toLowerCase()
        .match(/\p{L}+/gu),
    );
  const [few, many] = [wordsOf(one), wordsOf(other)].sort((a, b) => a.size - b.size);
  return [...few!].filter((word) => many!.has(word)).length >= few!.size * 0.8;
}
