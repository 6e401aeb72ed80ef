import { Copy, Share2 } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { EMPTY_SEARCH } from '../../address/search-state.ts';
import { writeAddress } from '../../address/write-address.ts';
import { useWords } from '../../i18n/use-words.ts';
import { copyText } from '../../ui/copy-text.ts';
import { Notice } from '../../ui/notice.tsx';
import { share } from '../../ui/share.ts';
import { TextField } from '../../ui/text-field.tsx';
import { showToast } from '../../ui/toast.tsx';
import { packParcel, unpackParcel, type Parcel } from './parcel.ts';
import { QrCode, qrCodeOf } from './qr-code.tsx';
import './sending.css';

/** On another device, these names mean that device. */
const OWN_DEVICE = /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|\[::1\]|0\.0\.0\.0)$/;

function bringIntoView(panel: HTMLElement | null): void {
  panel?.scrollIntoView({ block: 'nearest' });
}

function LinkAndCode({ link }: { link: string }): ReactElement {
  const { t } = useWords();
  const code = useMemo(() => qrCodeOf(link), [link]);
  const copy = async (): Promise<void> =>
    showToast(t((await copyText(link)) ? 'send.copied' : 'link.notCopied'));
  return (
    <div className="send-ways">
      {code && <QrCode code={code} label={t('send.code')} />}
      <div className="stack tight">
        <p className="small">{t(code ? 'send.intro' : 'send.tooLongForCode')}</p>
        <p className="muted small">{t('send.private')}</p>
        {OWN_DEVICE.test(location.hostname) && <Notice warning>{t('send.ownDevice')}</Notice>}
        <TextField
          label={t('send.link')}
          value={link}
          dir="ltr"
          readOnly
          onFocus={({ target }) => target.select()}
        />
        <div className="row">
          <button className="button compact" onClick={() => void copy()}>
            <Copy />
            {t('send.copy')}
          </button>
          {'share' in navigator && (
            <button className="button compact" onClick={() => void share({ url: link }, copy)}>
              <Share2 />
              {t('send.share')}
            </button>
          )}
        </div>
      </div>
    </div>
  );
}

export function SendPanel({ parcel }: { parcel: Parcel }): ReactElement {
  const { t } = useWords();
  const sent = packParcel(parcel);
  const link = new URL(writeAddress({ view: parcel.kind, search: EMPTY_SEARCH, sent }), location.href).href;
  const isTooLarge = useMemo(() => 'problem' in unpackParcel(sent), [sent]);
  const isEmpty = parcel.items.length === 0;
  return (
    <section ref={bringIntoView} className="stack tight panel no-print" aria-label={t('send.open')}>
      <h2>{t('send.open')}</h2>
      {isEmpty && <p>{t('send.nothing')}</p>}
      {isTooLarge && <Notice warning>{t('send.tooLarge')}</Notice>}
      {!isEmpty && !isTooLarge && <LinkAndCode link={link} />}
    </section>
  );
}
