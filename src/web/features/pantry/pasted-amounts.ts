import type { Quantity } from '../../../domain/quantity.ts';
import type { ParsedLine } from '../../../domain/recipe.ts';
import { separateQuantities } from '../../../ingredients/amounts/line-quantity.ts';
import { sumQuantities } from '../../../ingredients/amounts/sum-quantities.ts';
import { linesOf, piecesOf } from '../../recipe-ui/picker/read-list.ts';

type ReadLine = (line: string) => ParsedLine;

/** An amount that stands alone, as in "rice, 2 kg", goes with the food before it. */
function entriesOf(line: string, readLine: ReadLine): string[] {
  const entries: string[] = [];
  for (const piece of piecesOf(line)) {
    const isBareAmount = /^\p{N}/u.test(piece) && readLine(piece).ingredients.length === 0;
    if (isBareAmount && entries.length > 0) entries.push(`${piece} ${entries.pop()}`);
    else entries.push(piece);
  }
  return entries;
}

/** The amounts that a typed or pasted text gives for `names`, which were read from it or chosen for it. */
export function amountsInText(
  text: string,
  names: readonly string[],
  readLine: ReadLine,
  language?: string,
): Map<string, Quantity[]> {
  const found = new Map<string, Quantity[]>();
  const keep = (name: string, quantity: Quantity | undefined): void => {
    if (quantity) found.set(name, sumQuantities([...(found.get(name) ?? []), quantity]));
  };
  for (const line of linesOf(text)) {
    const entries = entriesOf(line, readLine);
    const ofLine = readLine(piecesOf(line).join(', ')).ingredients;
    for (const entry of entries) {
      const { ingredients, quantity } = readLine(entry);
      const listed = ingredients.filter((name) => names.includes(name));
      const separate = separateQuantities(entry, language);
      if (listed.length > 1 && separate.length === listed.length)
        listed.forEach((name, at) => keep(name, separate[at]));
      else if (listed.length > 0) keep(listed[0]!, quantity);
      // The name has a word after its comma, or was chosen from the suggestions for a half-typed one.
      else if (ofLine.length === 1 && names.includes(ofLine[0]!)) keep(ofLine[0]!, quantity);
      else if (names.length === 1 && entry === text.trim()) keep(names[0]!, quantity);
    }
  }
  return found;
}
