import { useEffect, useMemo, type ReactElement } from 'react';
import type { Quantity } from '../../../domain/quantity.ts';
import { currentAddress, navigate, useAddressPart } from '../../address/history.ts';
import { describeAmounts } from '../../i18n/amounts.ts';
import { useWords } from '../../i18n/use-words.ts';
import { Notice } from '../../ui/notice.tsx';
import { dayName } from '../day-names.ts';
import { itemKey } from '../shopping/derive-list.ts';
import { itemName } from '../shopping/item-name.ts';
import { saysHowMuchOrWhen, unpackParcel, type Parcel, type ParcelItem } from './parcel.ts';
import './sending.css';

interface ReceivePanelProps {
  kind: Parcel['kind'];
  /** What is here already. */
  present: readonly { name: string; amounts: readonly Quantity[] }[];
  /** `evenIfPresent` is the cook's choice for what is here already. */
  onAccept(items: ParcelItem[], evenIfPresent: boolean): Promise<void>;
}

/** Takes the parcel out of the address, so that neither Back nor a reload asks again. */
function close(): void {
  navigate({ ...currentAddress.get(), sent: undefined }, 'replace');
  document.getElementById('content')?.focus({ preventScroll: true });
}

function SentRow({ item, own }: { item: ParcelItem; own: ReceivePanelProps['present'] }): ReactElement {
  const words = useWords();
  const { t, format } = words;
  const amount = describeAmounts(
    own.flatMap(({ amounts }) => amounts),
    words,
  );
  return (
    <li>
      <span className="grow">
        <bdi>{itemName(item.name, item.amounts, [], words)}</bdi>
        {item.useBy && (
          <span className="muted small">
            {t('useBy.due', { when: dayName(item.useBy, format.locale, 'short') })}
          </span>
        )}
        {own.length > 0 && (
          <span className="muted small">{amount ? t('receive.own', { amount }) : t('receive.present')}</span>
        )}
      </span>
      <bdi className="muted">{describeAmounts(item.amounts, words)}</bdi>
    </li>
  );
}

/** Shows what a link holds, and stores nothing until the cook agrees. */
export function ReceivePanel({ kind, present, onAccept }: ReceivePanelProps): ReactElement | undefined {
  const { t } = useWords();
  const sent = useAddressPart((address) => address.sent);
  const opened = useMemo(() => (sent === undefined ? undefined : unpackParcel(sent)), [sent]);
  const view = opened && 'parcel' in opened ? opened.parcel.kind : kind;
  useEffect(() => {
    if (view !== kind) navigate({ ...currentAddress.get(), view }, 'replace');
  }, [view, kind]);
  if (!opened || view !== kind) return undefined;
  if ('problem' in opened) {
    return (
      <div role="alert">
        <Notice warning actions={[{ label: t('common.dismiss'), run: close }]}>
          {t(`receive.problems.${opened.problem.code}`, { replace: opened.problem })}
        </Notice>
      </div>
    );
  }

  const { items } = opened.parcel;
  const ownOf = (item: ParcelItem): typeof present =>
    present.filter(({ name }) => itemKey(name) === itemKey(item.name));
  const overlaps = items.some((item) => saysHowMuchOrWhen(item) && ownOf(item).length > 0);
  const accept = (evenIfPresent: boolean): void => {
    close();
    void onAccept(items, evenIfPresent);
  };
  return (
    <section className="stack tight panel received no-print" aria-label={t(`receive.${kind}.title`)}>
      <h2>{t(`receive.${kind}.title`)}</h2>
      <p className="muted small">
        {t('receive.holds', { count: items.length })} {t(`receive.${kind}.rule`)}
      </p>
      <ul className="ruled">
        {items.map((item, place) => (
          <SentRow key={place} item={item} own={ownOf(item)} />
        ))}
      </ul>
      <div className="row">
        <button className="button primary" onClick={() => accept(false)}>
          {t(`receive.${kind}.accept`)}
        </button>
        <button className="button" onClick={close}>
          {t('backup.cancel')}
        </button>
        {overlaps && (
          <button className="text-button small" onClick={() => accept(true)}>
            {t(`receive.${kind}.alternative`)}
          </button>
        )}
      </div>
    </section>
  );
}
