import { Check, Minus } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { useWords } from '../../i18n/use-words.ts';
import { Notice } from '../../ui/notice.tsx';
import './settings.css';

/** Undefined until the browser has answered. */
function useIsStorageLasting(): boolean | undefined {
  const [isLasting, setIsLasting] = useState<boolean>();
  useEffect(() => {
    const answer = navigator.storage?.persisted?.() ?? Promise.resolve(false);
    answer.then(setIsLasting, () => setIsLasting(false));
  }, []);
  return isLasting;
}

/** What this browser grants at this address, and what it withholds. */
export function BrowserSection(): ReactElement {
  const { t } = useWords();
  const grants = [
    ['offline', 'serviceWorker' in navigator],
    ['awake', 'wakeLock' in navigator],
    ['storage', useIsStorageLasting()],
  ] as const;
  return (
    <section className="stack panel">
      <h2>{t('browser.title')}</h2>
      {!isSecureContext && <Notice warning>{t('browser.notSecure')}</Notice>}
      <ul className="stack tight grants">
        {grants
          .filter(([, isGranted]) => isGranted !== undefined)
          .map(([name, isGranted]) => (
            <li key={name} className={isGranted ? 'granted' : undefined}>
              {isGranted ? <Check /> : <Minus />}
              <span className="grow">{t(`browser.${name}.${isGranted ? 'granted' : 'withheld'}`)}</span>
            </li>
          ))}
      </ul>
    </section>
  );
}
