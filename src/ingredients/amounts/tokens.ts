import { fold } from '../../domain/fold.ts';

/** Characters read of one line. It bounds all later work, and no real ingredient line comes near it. */
export const LONGEST_LINE = 1000;

export interface Token {
  kind: 'digits' | 'fraction' | 'word' | 'mark';
  /** In lower case, with its accents. */
  text: string;
  /** A word folded; a mark or number in its plainest form. */
  key: string;
  /** Offsets in the line. */
  start: number;
  end: number;
}

const JAPANESE_MEASURE = '大さじ|小さじ|大匙|小匙|少々|適量|適宜|ひとつまみ|お好みで|または';
const JAPANESE_COUNTER = String.raw`(?<=\d)(?:個|本|枚|片|かけ|束|缶|袋|丁|切れ|パック|カップ|グラム|玉(?!ね)|尾|株)`;
const TOKEN = new RegExp(
  [
    String.raw`(\d+(?:[.,]\d+)*|(?<![\p{L}.])\.\d+)`,
    '([¼-¾⅐-⅞])',
    // An elided French or Italian article is a word of its own.
    String.raw`((?:[dDlL]|[dD]ell|[aA]ll|[uU]n)['’](?=\p{L})` +
      String.raw`|\p{sc=Latin}[\p{sc=Latin}\p{M}]*(?:['’]\p{sc=Latin}+)*` +
      String.raw`|${JAPANESE_MEASURE}|${JAPANESE_COUNTER}|(?<=[a-z]|\d\p{L})の` +
      String.raw`|(?:(?!${JAPANESE_MEASURE}|\p{sc=Latin})[\p{L}\p{M}])+)`,
    String.raw`\S`,
  ].join('|'),
  'gu',
);
/** The same tokens for the common case, several times faster. */
const ASCII_TOKEN =
  /(\d+(?:[.,]\d+)*|(?<![a-z.])\.\d+)|([¼-¾])|((?:d|l|dell|all|un)'(?=[a-z])|[a-z]+(?:'[a-z]+)*)|\S/gi;
const BEYOND_ASCII = /[^ -~¼-¾]/;

const PLAIN_MARKS: Record<string, string> = {
  '٫': '.',
  '،': ',',
  '、': ',',
  '؛': ';',
  '⁄': '/',
  '∕': '/',
  '‐': '-',
  '‑': '-',
  '−': '-',
  '—': '–',
  '〜': '~',
  '×': 'x',
  '【': '(',
  '】': ')',
  º: '°',
};
const VARIANT = new RegExp(`[٠-٩۰-۹！-～${Object.keys(PLAIN_MARKS).join('')}]`, 'g');
const FULL_WIDTH_TO_ASCII = 0xfee0;

/** One character for one, so that offsets hold. */
function plainCharacter(character: string): string {
  const code = character.charCodeAt(0);
  // Both runs of Arabic digits start at a multiple of 16.
  return (
    PLAIN_MARKS[character] ??
    (code > 0xff00 ? String.fromCharCode(code - FULL_WIDTH_TO_ASCII) : String(code % 16))
  );
}

export function tokenize(line: string): Token[] {
  let text = line.slice(0, LONGEST_LINE);
  const pattern = BEYOND_ASCII.test(text) ? TOKEN : ASCII_TOKEN;
  const isAscii = pattern === ASCII_TOKEN;
  text = isAscii ? text.toLowerCase() : text.replace(VARIANT, plainCharacter);
  const tokens: Token[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const kind = match[1] ? 'digits' : match[2] ? 'fraction' : match[3] ? 'word' : 'mark';
    const lower = isAscii ? match[0] : match[0].toLowerCase();
    const isFolded = kind !== 'word' || (isAscii && !lower.includes("'"));
    const key = isFolded ? lower : fold(lower);
    if (key) tokens.push({ kind, text: lower, key, start: match.index, end: pattern.lastIndex });
  }
  return tokens;
}

/** For a step of a method, which may be longer than any line. */
export function tokenizeWhole(text: string): Token[] {
  const tokens: Token[] = [];
  for (let from = 0; from < text.length;) {
    const limit = from + LONGEST_LINE;
    const space = text.lastIndexOf(' ', limit);
    const to = limit >= text.length || space <= from ? limit : space;
    for (const token of tokenize(text.slice(from, to)))
      tokens.push({ ...token, start: token.start + from, end: token.end + from });
    from = to;
  }
  return tokens;
}

/** Whether no space comes between a token and the one before it. */
export function isJoined(tokens: readonly Token[], at: number): boolean {
  const token = tokens[at];
  return token !== undefined && token.start === tokens[at - 1]?.end;
}

/** A set of folded words, from a list with spaces between them. */
export function wordSet(list: string): Set<string> {
  return new Set(list.split(/\s+/).filter(Boolean).map(fold));
}
