import { Check, CookingPot, Plus, QrCode } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { LIMITS } from '../../../domain/limits.ts';
import { Link } from '../../address/link.tsx';
import { EMPTY_SEARCH } from '../../address/search-state.ts';
import { useCapabilities } from '../../backend/queries.ts';
import { useWords } from '../../i18n/use-words.ts';
import { BASICS } from '../../recipe-ui/basics.ts';
import { fittingFoods } from '../../recipe-ui/fitting-foods.ts';
import { IngredientPicker, type Picked } from '../../recipe-ui/picker/ingredient-picker.tsx';
import { UnknownNotice, type Unread } from '../../recipe-ui/picker/unknown-notice.tsx';
import type { ParcelItem } from '../../recipe-ui/sending/parcel.ts';
import { ReceivePanel } from '../../recipe-ui/sending/receive-panel.tsx';
import { SendPanel } from '../../recipe-ui/sending/send-panel.tsx';
import { UsedUpNotice } from '../../recipe-ui/shopping/used-up-notice.tsx';
import { useStanding } from '../../recipe-ui/use-standing.ts';
import { remove } from '../../storage/edits.ts';
import { changeKitchen, useShelf } from '../../storage/use-kitchen.ts';
import { Notice } from '../../ui/notice.tsx';
import { PageTitle } from '../../ui/page-title.tsx';
import { addSent, addTyped } from './additions.ts';
import { AmountList } from './amount-list.tsx';
import { FoodShelves } from './food-shelves.tsx';
import { PantryItems } from './pantry-items.tsx';
import './pantry.css';
import { Preferences } from './preferences.tsx';

/** With so many items, a cook comes to tend the pantry and not to fill it. */
const WELL_STOCKED = 25;

export function PantryPage(): ReactElement {
  const words = useWords();
  const { t, nameOf, listOf } = words;
  const items = useShelf('pantry') ?? [];
  const standing = useStanding();
  const { pantry, pastDate } = standing;
  const usualBasics = fittingFoods(BASICS, standing);
  const basics = usualBasics.filter((name) => !pantry.includes(name));
  // Decided once, so that nothing moves from under a finger that is tapping the shelves.
  const [startsWithBasics] = useState(basics.length > 0);
  const [startsWithShelves] = useState(items.length < WELL_STOCKED);
  const { features } = useCapabilities('catalogue');
  const [notUnderstood, setNotUnderstood] = useState<Unread>();
  const [refused, setRefused] = useState<string[]>([]);
  const [isSending, setIsSending] = useState(false);
  const add = async ({ names, written = '', ...unread }: Picked): Promise<void> => {
    setNotUnderstood(unread);
    setRefused(await addTyped(names, written, words));
  };
  const receive = async (sent: ParcelItem[], evenIfPresent: boolean): Promise<void> =>
    setRefused(await addSent(sent, evenIfPresent, words));
  const asSent = items.map(({ id, amounts = [], useBy }) => ({ name: id, amounts, useBy }));
  const addPlainly = (names: string[]): void => void add({ names, unknown: [] });
  const takeOut = (name: string): void =>
    void changeKitchen([remove('pantry', name)], t('common.removed', { name: nameOf(name) }));

  return (
    <div className="page">
      <div className="row spread">
        <PageTitle>{t('pantry.title')}</PageTitle>
        {features.includes('max_missing') && (
          <Link className="button primary" to={{ search: { ...EMPTY_SEARCH, maxMissing: 0 } }}>
            <CookingPot />
            {t('pantry.cookNow')}
          </Link>
        )}
      </div>
      <ReceivePanel kind="pantry" present={asSent} onAccept={receive} />
      <UsedUpNotice />
      <p className="muted">{t('pantry.intro')}</p>
      <div className="stack tight">
        <IngredientPicker
          label={t('pantry.add')}
          placeholder={t('picker.placeholder')}
          source="catalogue"
          names={pantry}
          onAdd={(list) => void add(list)}
          aside={
            <span className="muted small">
              {t('picker.count', { picked: items.length, cap: LIMITS.listLength })}
            </span>
          }
        />
        <div className="stack tight" role="status">
          {pastDate.length > 0 && (
            <Notice warning>{t('useBy.notCounted', { list: listOf(pastDate) })}</Notice>
          )}
          {refused.length > 0 && <Notice warning>{t('pantry.full', { list: listOf(refused) })}</Notice>}
          <UnknownNotice unread={notUnderstood} onDismiss={() => setNotUnderstood(undefined)} />
        </div>
      </div>
      {startsWithBasics && (
        <section className="row basics" aria-label={t('basics.title')}>
          <button className="button" aria-disabled={basics.length === 0} onClick={() => addPlainly(basics)}>
            {basics.length === 0 ? <Check /> : <Plus />}
            {t('basics.add')}
          </button>
          <p className="muted small">
            <bdi>{listOf(usualBasics)}</bdi>
          </p>
        </section>
      )}
      <details className="panel browse" open={startsWithShelves}>
        <summary>
          <h2>{t('pantry.browse')}</h2>
        </summary>
        <FoodShelves
          had={pantry}
          onToggle={(name) => (pantry.includes(name) ? takeOut(name) : addPlainly([name]))}
        />
      </details>
      <PantryItems items={items} onRemove={takeOut} />
      <AmountList items={items} />
      <p>
        <button className="button" aria-expanded={isSending} onClick={() => setIsSending(!isSending)}>
          <QrCode />
          {t('send.open')}
        </button>
      </p>
      {isSending && <SendPanel parcel={{ kind: 'pantry', items: asSent }} />}
      <Preferences />
    </div>
  );
}
