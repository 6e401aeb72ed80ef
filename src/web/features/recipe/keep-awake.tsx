import { Sun } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { useWords } from '../../i18n/use-words.ts';
import { showToast } from '../../ui/toast.tsx';

export function KeepAwake(): ReactElement | undefined {
  const { t } = useWords();
  const [isOn, setIsOn] = useState(false);
  useEffect(() => {
    if (!isOn) return;
    let lock: Promise<WakeLockSentinel | undefined> | undefined;
    // The browser lets go of the lock whenever the page is hidden.
    const hold = (): void => {
      if (document.hidden) return;
      lock = navigator.wakeLock.request('screen').catch(() => {
        setIsOn(false);
        showToast(t('recipe.awakeRefused'));
        return undefined;
      });
    };
    hold();
    document.addEventListener('visibilitychange', hold);
    return () => {
      document.removeEventListener('visibilitychange', hold);
      void lock?.then((held) => held?.release());
    };
  }, [isOn, t]);
  if (!('wakeLock' in navigator)) return undefined;
  return (
    <button className="button compact no-print" aria-pressed={isOn} onClick={() => setIsOn(!isOn)}>
      <Sun />
      {t('recipe.keepAwake')}
    </button>
  );
}
