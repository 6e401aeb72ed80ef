import { asHeading, tidy, withoutBullet, withoutStepNumber } from '../fields/text.ts';
import { IMPLIED_LEVEL, type Block } from './block.ts';
import { isFactLabel, sectionOf } from './labels.ts';

const SUBHEADING =
  /^(?:[^.!?]{1,60}[:：]|(?:for the|pour l[ae]|für d(?:ie|en|as)|para (?:el|la)|per (?:il|la)) [^\d,.]{1,30}|【[^】]+】)$/i;
const CARD_BUTTONS =
  /^(?:(?:[\d./½]{1,3}x ?)+|US Customary\W*Metric|Cook Mode\b.*|(?:Jump to|Print|Pin|Save) Recipe)$/i;
/** Text is wrapped at about 70 columns or more, so a shorter line ended because its writer meant it to. */
const WRAP_COLUMN = 55;

export function isSubheading(line: string): boolean {
  return SUBHEADING.test(line);
}

export function isCardButton(line: string): boolean {
  return CARD_BUTTONS.test(line);
}

/** What one tidy line is, going by its own look. */
export function lineBlock(line: string): Block {
  const unmarked = withoutBullet(line).replace(/^-(?=[\p{L}\p{N}])/u, '');
  const isSection = sectionOf(unmarked) !== undefined && withoutStepNumber(line) === line;
  if (isSection || SUBHEADING.test(line)) {
    return { kind: 'heading', level: IMPLIED_LEVEL, text: unmarked.replace(/^【|】$/g, '') };
  }
  if (unmarked !== line) return { kind: 'bullet', text: unmarked };
  const unnumbered = withoutStepNumber(line);
  return { kind: unnumbered === line ? 'text' : 'numbered', text: unnumbered };
}

export function textBlocks(text: string): Block[] {
  const blocks: Block[] = [];
  let previous = '';
  for (const line of withoutCardLayout(text.split('\n').map(tidy)).flatMap(splitInlineSection)) {
    const block = lineBlock(line);
    const last = blocks.at(-1);
    if (/[\p{L}\p{N}]/u.test(line)) {
      if (last && block.kind === 'text' && continues(last, previous, line))
        last.text = `${last.text} ${line}`.trim();
      else blocks.push({ ...block, isAdjacent: previous !== '' });
    }
    previous = line;
  }
  return blocks.filter((block) => block.text !== '');
}

/** A recipe card copied from a page has each value below its label, and its scaling buttons among the ingredients. */
function withoutCardLayout(lines: string[]): string[] {
  const kept: string[] = [];
  for (const line of lines) {
    const label = kept.at(-1) ?? '';
    if (/^\d.{0,30}$/.test(line) && isFactLabel(label)) kept[kept.length - 1] = `${asHeading(label)} ${line}`;
    else if (!CARD_BUTTONS.test(line)) kept.push(line);
  }
  return kept;
}

/** Whether a line is the rest of a wrapped sentence, or the text under a lone "Step 2". */
function continues(last: Block, previous: string, line: string): boolean {
  if (last.text === '') return true;
  if (previous.length < WRAP_COLUMN || /[.!?:)。]$/.test(previous)) return false;
  const isSentence = last.kind === 'numbered' || /^\p{Lu}/u.test(last.text);
  return isSentence && (/^\p{Ll}/u.test(line) || /\b(?:for|to|at|about|the|and|of)$/.test(previous));
}

/** "Ingredients: eggs, milk" is a heading and its list on one line. */
function splitInlineSection(line: string): string[] {
  const [, label = '', rest = ''] = /^([^:：]{2,30})[:：] ?(.+)$/.exec(line) ?? [];
  const section = sectionOf(label);
  if (section === 'lines')
    return [label, ...rest.split(/[,;،] (?![^(]{0,100}\))|、/).map((item) => `- ${item}`)];
  return section === 'steps' && !/^\d.{0,14}$/.test(rest) ? [label, rest] : [line];
}
