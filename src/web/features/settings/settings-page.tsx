import type { ReactElement } from 'react';
import { useWords } from '../../i18n/use-words.ts';
import { PageTitle } from '../../ui/page-title.tsx';
import { BackupSection } from './backup-section.tsx';
import { BrowserSection } from './browser-section.tsx';
import { OfflineSection } from './offline-section.tsx';
import { WeekSection } from './week-section.tsx';

export function SettingsPage(): ReactElement {
  const { t } = useWords();
  return (
    <div className="page">
      <PageTitle>{t('settings.title')}</PageTitle>
      <OfflineSection />
      <BackupSection />
      <WeekSection />
      <BrowserSection />
    </div>
  );
}
