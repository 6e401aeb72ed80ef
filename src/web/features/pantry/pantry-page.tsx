import { Check, CookingPot, Plus, QrCode } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { LIMITS } from '../../../domain/limits.ts';
import { Link } from '../../address/link.tsx';
import { EMPTY_SEARCH } from '../../address/search-state.ts';
import { useCapabilities } from '../../backend/queries.ts';
import { describeAmounts } from '../../i18n/amounts.ts';
import { useWords } from '../../i18n/use-words.ts';
import { BASICS } from '../../recipe-ui/basics.ts';
import { fittingFoods } from '../../recipe-ui/fitting-foods.ts';
import { readLine } from '../../recipe-ui/line-reader.ts';
import { IngredientPicker, type Picked } from '../../recipe-ui/picker/ingredient-picker.tsx';
import { UnknownNotice, type Unread } from '../../recipe-ui/picker/unknown-notice.tsx';
import type { ParcelItem } from '../../recipe-ui/sending/parcel.ts';
import { ReceivePanel } from '../../recipe-ui/sending/receive-panel.tsx';
import { SendPanel } from '../../recipe-ui/sending/send-panel.tsx';
import { useStanding } from '../../recipe-ui/use-standing.ts';
import { remove } from '../../storage/edits.ts';
import { addToPantry } from '../../storage/pantry.ts';
import { changeKitchen, useShelf } from '../../storage/use-kitchen.ts';
import { Notice } from '../../ui/notice.tsx';
import { PageTitle } from '../../ui/page-title.tsx';
import { showToast } from '../../ui/toast.tsx';
import { AmountList } from './amount-list.tsx';
import { FoodShelves } from './food-shelves.tsx';
import { PantryItems } from './pantry-items.tsx';
import './pantry.css';
import { amountsInText } from './pasted-amounts.ts';
import { Preferences } from './preferences.tsx';

/** With so many items, a cook comes to tend the pantry and not to fill it. */
const WELL_STOCKED = 25;

export function PantryPage(): ReactElement {
  const words = useWords();
  const { t, format, nameOf, listOf } = words;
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
  const countAdded = ({ length: count }: string[]): string => t('pantry.added', { count });
  const add = async ({ names, written = '', ...unread }: Picked): Promise<void> => {
    setNotUnderstood(unread);
    const amounts = [...amountsInText(written, names, readLine, format.locale)];
    const described = amounts.map(([name, own]) =>
      t('shopping.line', { name: nameOf(name), amount: describeAmounts(own, words) }),
    );
    const confirm = (added: string[]): string =>
      added.length === 1 && described.length === 1
        ? t('pantry.addedNamed', { list: described[0] })
        : countAdded(added);
    const details = new Map(amounts.map(([name, own]) => [name, { amounts: own }]));
    setRefused(
      await addToPantry(names, names.length > 1 || amounts.length > 0 ? confirm : undefined, details),
    );
  };
  const receive = async (sent: ParcelItem[]): Promise<void> => {
    const lacked = sent.filter(({ name }) => !items.some(({ id }) => id === name));
    if (lacked.length === 0) return showToast(t('receive.pantry.nothingNew'));
    const details = new Map(
      lacked.map(({ name, amounts, useBy }) => [
        name,
        { useBy, amounts: amounts.length > 0 ? amounts : undefined },
      ]),
    );
    setRefused(await addToPantry([...details.keys()], countAdded, details));
  };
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
      <ReceivePanel kind="pantry" present={items.map(({ id }) => id)} onAccept={receive} />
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
      {isSending && (
        <SendPanel
          parcel={{
            kind: 'pantry',
            items: items.map(({ id, amounts = [], useBy }) => ({ name: id, amounts, useBy })),
          }}
        />
      )}
      <Preferences />
    </div>
  );
}
