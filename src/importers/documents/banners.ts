import { attempt, type Draft, type Finding } from '../finding.ts';

/** Reads each stretch of a text that follows a banner line. What stands above the first is a mail's or a file's own. */
export function readAfterBanners(text: string, banner: RegExp, read: (lines: string[]) => Draft): Finding[] {
  const chapters: { number: number; lines: string[] }[] = [];
  for (const [at, line] of text.split('\n').entries()) {
    if (banner.test(line)) chapters.push({ number: at + 1, lines: [] });
    else chapters.at(-1)?.lines.push(line.replaceAll('\u00a0', ' ').trimEnd());
  }
  return chapters.map(({ number, lines }) => attempt({ kind: 'line', number }, () => read(lines)));
}

/** Text that is wrapped at a fixed width, as paragraphs. A numbered line starts one too. */
export function paragraphsOf(lines: readonly string[]): string[] {
  const paragraphs: string[] = [];
  let isOpen = false;
  for (const line of lines.map((written) => written.trim())) {
    const hasWords = /[\p{L}\p{N}]/u.test(line);
    if (hasWords && isOpen && !/^\d{1,2}[.)] /.test(line)) paragraphs[paragraphs.length - 1] += ` ${line}`;
    else if (hasWords) paragraphs.push(line);
    isOpen = hasWords;
  }
  return paragraphs;
}

/** The lines above the first that `isPast`, or all of them. */
export function until(lines: string[], isPast: (line: string) => boolean): string[] {
  const end = lines.findIndex(isPast);
  return end < 0 ? lines : lines.slice(0, end);
}
