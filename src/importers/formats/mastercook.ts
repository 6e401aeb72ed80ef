import { paragraphsOf, readAfterBanners, until } from '../documents/banners.ts';
import { isProse } from '../documents/infer-sections.ts';
import { readRecord } from '../fields/read-record.ts';
import { asHeading } from '../fields/text.ts';
import type { Draft, Finding } from '../finding.ts';

const BANNER = /^[ \t]*\* +Exported from +MasterCook[^*\n]*\*/im;
const TABLE_RULE = /^\s*-{6,} +-{6,} +-{6,}/;
const END = /^\s*(?:- ){10,}/;
/** Below the method, each with its value in quotation marks on the next line. */
const TRAILER = /^(Description|Source|Copyright|Cuisine|Yield|Start to Finish Time|Ratings|[ST]\(.*\))\s*:/;

export function isMasterCook(text: string): boolean {
  return BANNER.test(text);
}

export function readMasterCook(text: string): Finding[] {
  return readAfterBanners(text, BANNER, readRecipe);
}

function readRecipe(chapter: string[]): Draft {
  const whole = until(chapter, (line) => END.test(line));
  const head = until(whole, (line) => TABLE_RULE.test(line));
  const below = whole.slice(head.length + 1);
  // The method starts at the margin, which a row of the table reaches only with a long amount.
  const aligned = until(below, (line) => /^(?! |$|[\d ./-]{8} {2})/.test(line) || /^ {1,4}\p{L}/u.test(line));
  // Where a mail or an editor has closed up the columns, the table runs on to the next empty line.
  const isCutShort =
    below[aligned.length - 1] !== '' && !isProse({ kind: 'text', text: below[aligned.length] ?? '' });
  const table = isCutShort
    ? [...aligned, ...until(below.slice(aligned.length), (line) => line === '')]
    : aligned;
  const rest = below.slice(table.length);
  const method = until(rest, (line) => TRAILER.test(line));
  const header = head.join('\n');
  const trailer = (name: string): string | undefined =>
    new RegExp(`^${name}:\\s*"([^"]*)"`, 'm').exec(rest.join('\n'))?.[1];

  return readRecord({
    title: head.find((line) => line.trim())?.replace(/^Recipe By *:.*/, ''),
    author: /^Recipe By *: *(?!n\/a)(.*)/m.exec(header)?.[1],
    servings: Number(/Serving Size *: *(\d+)/.exec(header)?.[1]) || trailer('Yield'),
    prepTime: /Preparation Time *: *(\S+)/.exec(header)?.[1],
    totalTime: trailer('Start to Finish Time'),
    categories: /^Categories *:(.*(?:\n {8,}\S.*)*)/m.exec(header)?.[1]?.split(/\s{2,}/),
    description: trailer('Description'),
    cuisine: trailer('Cuisine'),
    ingredients: linesOf(table),
    steps: paragraphsOf(method),
  });
}

/** Two hyphens lead to the preparation, which may run on in the next row. */
function linesOf(table: string[]): string[] {
  const lines: string[] = [];
  for (const row of table.map((written) => written.trim()).filter(Boolean)) {
    const heading = /^(?:\*{2,}|-{3,}|={2,}) *([^*=]+?) *[*=-]{2,}$/.exec(row)?.[1];
    if (heading) lines.push(asHeading(heading));
    else if (row.startsWith('-') && lines.length > 0) lines[lines.length - 1] += ` ${row}`;
    else lines.push(row);
  }
  return lines.map((line) => line.replace(/,?(?: -)? -- ?/g, ', ').replace(/, $/, ''));
}
