import { Copy, Printer, QrCode, Share2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWords } from '../../i18n/use-words.ts';
import { copyText } from '../../ui/copy-text.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { share } from '../../ui/share.ts';
import { showToast } from '../../ui/toast.tsx';

interface ListActionsProps {
  text: string;
  isSending: boolean;
  onSend(): void;
}

export function ListActions({ text, isSending, onSend }: ListActionsProps): ReactElement {
  const { t } = useWords();
  const copy = async (): Promise<void> =>
    showToast(t((await copyText(text)) ? 'shopping.copied' : 'shopping.copyRefused'));
  return (
    <div className="no-print">
      <IconButton icon={QrCode} label={t('send.open')} aria-expanded={isSending} onClick={onSend} />
      <IconButton icon={Copy} label={t('shopping.copy')} onClick={() => void copy()} />
      {'share' in navigator && (
        <IconButton
          icon={Share2}
          label={t('shopping.share')}
          onClick={() => void share({ title: t('shopping.title'), text }, copy)}
        />
      )}
      <IconButton icon={Printer} label={t('common.print')} onClick={() => print()} />
    </div>
  );
}
