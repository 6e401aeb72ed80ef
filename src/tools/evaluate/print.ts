import { plainText } from '../../cli/terminal.ts';

/** Lines of recipes may hold a terminal's control codes. */
export function print(line: string): void {
  console.log(plainText(line));
}
