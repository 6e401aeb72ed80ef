import type { Words } from '../i18n/use-words.ts';
import { addToPantry } from '../storage/pantry.ts';
import { showToast } from '../ui/toast.tsx';

/** Adds to the pantry from a page that does not show it, and so says what went in, or what had no room. */
export async function stockPantry(names: readonly string[], { t, listOf }: Words): Promise<void> {
  const refused = await addToPantry(names, (added) => t('pantry.addedNamed', { list: listOf(added) }));
  if (refused.length > 0) showToast(t('pantry.full', { list: listOf(refused) }));
}
