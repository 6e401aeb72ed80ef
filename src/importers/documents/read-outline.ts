import { readRecord } from '../fields/read-record.ts';
import type { DataRecord } from '../fields/record.ts';
import { asHeading } from '../fields/text.ts';
import type { Draft } from '../finding.ts';
import { IMPLIED_LEVEL, type Block } from './block.ts';
import { isProse } from './infer-sections.ts';
import { dishLabelIn, factsIn, mentionedSection, sectionOf, servingsIn, type Section } from './labels.ts';

type Sections = Record<Section, Block[]>;

/** Makes a recipe of the blocks that follow its title, by the headings among them. */
export function readOutline(title: string, blocks: Block[]): Draft {
  const { sections, facts } = sortIntoSections(blocks);
  const description = sections.description.filter(({ kind }) => kind === 'text');
  const record = {
    // Such lines also stay where they stand, since a recipe's id is made from its text.
    ...Object.assign({}, ...blocks.map(dishLabelIn)),
    ...facts,
    name: title,
    ingredients: texts(withoutRemarks(sections.lines)),
    instructions: texts(sections.steps),
    description: description.map(({ text }) => text).join(' '),
  };
  return readRecord(record, { decode: (text) => text });
}

function sortIntoSections(blocks: Block[]): { sections: Sections; facts: DataRecord } {
  const sections: Sections = { description: [], lines: [], steps: [], aside: [] };
  const facts: DataRecord = Object.create(null) as DataRecord;
  let current: Section = 'description';
  let level = 0;
  for (const block of blocks) {
    const found = block.kind === 'numbered' ? undefined : factsIn(block);
    if (
      found &&
      (current !== 'steps' || block.text.length < 40 || 'url' in found || /^source/i.test(block.text))
    ) {
      for (const [label, value] of Object.entries(found)) facts[label] ??= value;
    } else if (block.kind !== 'heading') {
      sections[current].push(block);
    } else {
      const depth = block.level ?? IMPLIED_LEVEL;
      const isInside = current !== 'description' && (depth > level || depth === IMPLIED_LEVEL);
      const exact = sectionOf(block.text);
      const mentioned = exact ?? mentionedSection(block.text);
      if (mentioned === 'lines') facts.servings ??= servingsIn(block.text);
      // "Preparation" under "Directions" is a stage of the method, and not its start.
      if (isInside && (!mentioned || (mentioned === current && (!exact || sections[current].length > 0)))) {
        sections[current].push(block);
        continue;
      }
      // A heading of no known name carries on what came before: "Sauce" after "Ingredients", "Frying" after "Method".
      const next: Section = mentioned ?? (current === 'description' ? 'description' : current);
      if (!exact && (next === current || sections[next].length > 0)) sections[next].push(block);
      current = next;
      level = depth;
    }
  }
  return { sections, facts };
}

/** Among listed ingredients, a paragraph is a remark, unless it is short and heads the next list. */
function withoutRemarks(blocks: Block[]): Block[] {
  const listed = blocks.filter(({ kind }) => kind === 'bullet' || kind === 'numbered').length;
  if (listed < blocks.length / 3) return blocks;
  return blocks.flatMap((block, at): Block[] => {
    if (block.kind !== 'text') return [block];
    if (isProse(block)) return [];
    const headsList = !/^\d/.test(block.text) && blocks[at + 1]?.kind === 'bullet';
    return [headsList ? { ...block, kind: 'heading' } : block];
  });
}

/** A heading with nothing under it is left out. */
function texts(blocks: Block[]): string[] {
  const last = blocks.findLastIndex(({ kind }) => kind !== 'heading');
  return blocks.slice(0, last + 1).map(({ kind, text }) => (kind === 'heading' ? asHeading(text) : text));
}
