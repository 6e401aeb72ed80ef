import { Copy, Printer, QrCode, Share2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWords } from '../../i18n/use-words.ts';
import { copyText } from '../../ui/copy-text.ts';
import { IconButton } from '../../ui/icon-button.tsx';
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
  // Closing the share sheet is a rejection too, and needs no answer.
  const share = (): Promise<void> =>
    navigator
      .share({ title: t('shopping.title'), text })
      .catch((error: Error) => (error.name === 'AbortError' ? undefined : copy()));
  return (
    <div className="no-print">
      <IconButton icon={QrCode} label={t('send.open')} aria-expanded={isSending} onClick={onSend} />
      <IconButton icon={Copy} label={t('shopping.copy')} onClick={() => void copy()} />
      {'share' in navigator && (
        <IconButton icon={Share2} label={t('shopping.share')} onClick={() => void share()} />
      )}
      <IconButton icon={Printer} label={t('common.print')} onClick={() => print()} />
    </div>
  );
}
