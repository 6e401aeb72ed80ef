import { useEffect, type ReactElement } from 'react';
import { Link } from '../../address/link.tsx';
import { useWords } from '../../i18n/use-words.ts';
import { BASICS } from '../../recipe-ui/basics.ts';
import { stockPantry } from '../../recipe-ui/stock-pantry.ts';
import { useStanding } from '../../recipe-ui/use-standing.ts';
import { readSetting, writeSetting } from '../../storage/device-settings.ts';
import { Store, useStore } from '../../ui/store.ts';
import { showToast } from '../../ui/toast.tsx';

/** It stays for the visit in which it is first shown, so that it does not go with the next pick. */
const isOpen = new Store(readSetting('basics-offer') === undefined);

/** Oil and flour, shown as missing, spoil every card. */
export function BasicsOffer(): ReactElement | undefined {
  const words = useWords();
  const { t } = words;
  const standing = useStanding();
  useEffect(() => writeSetting('basics-offer', 'made'), []);
  if (!useStore(isOpen)) return undefined;

  const close = (): void => {
    document.getElementById('results')?.focus({ preventScroll: true });
    isOpen.set(false);
  };
  const fittingBasics = async (): Promise<string[]> => {
    if (standing.diets.length + standing.exclude.length === 0) return BASICS;
    const { fittingFoods } = await import('../../recipe-ui/fitting-foods.ts');
    return fittingFoods(BASICS, standing);
  };
  const accept = async (): Promise<void> => {
    const basics = await fittingBasics().catch(() => undefined);
    if (!basics) return showToast(t('app.crashedText'));
    close();
    await stockPantry(basics, words);
  };
  return (
    <section className="interlude basics-offer" aria-label={t('basics.title')}>
      <p>{t('basics.offer')}</p>
      <div className="row">
        <button className="button primary compact" onClick={() => void accept()}>
          {t('basics.add')}
        </button>
        <Link className="text-button" to={{ view: 'pantry' }}>
          {t('basics.choose')}
        </Link>
        <button className="text-button" onClick={close}>
          {t('common.dismiss')}
        </button>
      </div>
    </section>
  );
}
