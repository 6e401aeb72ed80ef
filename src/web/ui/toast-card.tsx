import { X } from 'lucide-react';
import type { FocusEventHandler, ReactElement } from 'react';
import { useWords } from '../i18n/use-words.ts';
import { IconButton } from './icon-button.tsx';
import type { Action } from './notice.tsx';

interface Props {
  text: string;
  action?: Action;
  onDismiss: () => void;
  onFocusCapture?: FocusEventHandler<HTMLDivElement>;
}

export function ToastCard({ text, action, onDismiss, onFocusCapture }: Props): ReactElement {
  const { t } = useWords();
  return (
    <div className="toast" onFocusCapture={onFocusCapture}>
      <div className="row grow toast-message">
        <p>{text}</p>
        {action && (
          <button className="text-button" onClick={action.run}>
            {action.label}
          </button>
        )}
      </div>
      <IconButton icon={X} label={t('common.dismiss')} onClick={onDismiss} />
    </div>
  );
}
