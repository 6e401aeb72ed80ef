import { amountsInSentence } from '../../i18n/amounts.ts';
import type { Words } from '../../i18n/use-words.ts';
import { readLine } from '../../recipe-ui/line-reader.ts';
import { saysHowMuchOrWhen, type ParcelItem } from '../../recipe-ui/sending/parcel.ts';
import { addToPantry, counted } from '../../storage/pantry.ts';
import { kitchen } from '../../storage/use-kitchen.ts';
import { showToast } from '../../ui/toast.tsx';
import { amountsInText } from './pasted-amounts.ts';

/** With the amounts that `written` gives them. Gives back the names that did not fit. */
export function addTyped(names: string[], written: string, words: Words): Promise<string[]> {
  const { t, format, nameOf } = words;
  const amounts = amountsInText(written, names, readLine, format.locale);
  const confirm = (added: string[]): string => {
    const [name = ''] = added;
    const own = amounts.get(name);
    if (added.length > 1 || !own) return t('pantry.added', { count: added.length });
    return t('amounts.set', { name: nameOf(name), amount: amountsInSentence(own, words) });
  };
  const details = new Map([...amounts].map(([name, own]) => [name, counted(own)]));
  return addToPantry(names, names.length > 1 || amounts.size > 0 ? confirm : undefined, details);
}

/** Gives back the names that did not fit. */
export async function addSent(sent: ParcelItem[], evenIfPresent: boolean, { t }: Words): Promise<string[]> {
  const held = new Set((await kitchen.load('pantry')).map(({ id }) => id));
  const taken = sent.filter((item) => !held.has(item.name) || (evenIfPresent && saysHowMuchOrWhen(item)));
  if (taken.length === 0) {
    showToast(t('receive.pantry.nothingNew'));
    return [];
  }
  const details = new Map(
    taken.map(({ name, amounts, useBy }) => [
      name,
      { ...(useBy && { useBy }), ...(amounts.length > 0 && counted(amounts)) },
    ]),
  );
  return addToPantry([...details.keys()], (added) => t('pantry.added', { count: added.length }), details);
}
