import { WINDOWS_1252 } from '../decode-text.ts';
import type { Draft } from '../finding.ts';
import { replacing } from '../identity/content-id.ts';
import { tidy } from './text.ts';

const FOLLOWER = `[\\u0080-\\u00bf${WINDOWS_1252}]`;
/** UTF-8 sequences as Windows-1252 shows them. */
const SEQUENCES = new RegExp(`(?:[Â-ß]${FOLLOWER}|[à-ï]${FOLLOWER}{2}|ð${FOLLOWER}{3})+`, 'g');
/** What no language writes. "ß“" and "É»" are sequences too, and are mended only in the company of these. */
const SURE_SIGN = new RegExp(
  `[ÂÃ]${FOLLOWER}|[ÄÅ][\\u0080-\\u00aa\\u00af-\\u00ba\\u00bc-\\u00bf‚„…†‡ˆ‰‹›™˜œžŸ]|â[€…„]|(?:[ÎÏÐÑ×ØÙ]${FOLLOWER}){2}|[ã-é]${FOLLOWER}{2}[ã-é]`,
);
/** The second byte of "à" and of a no-break space is white space, which has become a plain space by now. */
const BEFORE_LOST_SPACE = /(?<![\p{Lu}])Ã(?: |$)|(?<!\p{Lu})Â(?= |$)/gu;
const decoder = new TextDecoder('utf-8');

function decoded(sequences: string): string {
  const bytes = Uint8Array.from(sequences, (letter) => {
    const place = WINDOWS_1252.indexOf(letter);
    return place < 0 ? letter.charCodeAt(0) : 0x80 + place;
  });
  const text = decoder.decode(bytes);
  return text.includes('\ufffd') ? sequences : text;
}

function mended(text: string): string {
  // Text that went through two such programs is garbled twice over.
  let plain = text;
  for (let round = 0; round < 3 && SURE_SIGN.test(plain); round++) plain = plain.replace(SEQUENCES, decoded);
  // The last byte of a closing quotation mark is a control code, which has been dropped.
  plain = plain
    .replace(BEFORE_LOST_SPACE, (lead) => (lead.startsWith('Ã') ? 'à ' : ''))
    .replaceAll('â€', '”');
  return plain === text ? text : tidy(plain);
}

/** Mends text that its own site or app once read in the wrong encoding: "1Â¼" is "1¼". */
export function withoutMojibake(draft: Draft): Draft {
  const { id, title, lines, steps, description, author, cuisine, tags } = draft;
  const all = [title, ...lines, ...steps, description, author, draft.yield, cuisine, tags].join('\n');
  // A catalogue's text is read back untouched.
  if (id !== undefined || !(SURE_SIGN.test(all) || /[\d\p{Ll}]Â /u.test(all))) return draft;
  return replacing(draft, {
    ...draft,
    title: mended(title),
    lines: lines.map(mended),
    steps: steps.map(mended),
    description: description && mended(description),
    author: author && mended(author),
    yield: draft.yield && mended(draft.yield),
    fixedLines: draft.fixedLines?.map(mended),
    cuisine: cuisine && mended(cuisine),
    tags: tags?.map(mended),
  });
}
