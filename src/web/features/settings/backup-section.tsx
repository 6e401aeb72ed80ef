import { Download, Upload } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { localDate } from '../../../domain/local-date.ts';
import { decodeText } from '../../../importers/decode-text.ts';
import { useWords } from '../../i18n/use-words.ts';
import {
  MOST_BACKUP_MEGABYTES,
  readBackup,
  restoreEdits,
  writeBackup,
  type Contents,
} from '../../storage/backup.ts';
import { SHELVES } from '../../storage/records.ts';
import { changeKitchen, kitchen } from '../../storage/use-kitchen.ts';
import { FileButton } from '../../ui/file-button.tsx';
import { Notice } from '../../ui/notice.tsx';

/** Long enough for any browser to have begun the download. */
const KEEP_URL_MS = 60_000;

async function everything(): Promise<Contents> {
  return Object.fromEntries(
    await Promise.all(SHELVES.map(async (shelf) => [shelf, await kitchen.load(shelf)])),
  );
}

async function downloadBackup(): Promise<void> {
  const href = URL.createObjectURL(new Blob([writeBackup(await everything())], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: `larder-backup-${localDate()}.json` }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}

async function openBackup(file: File): Promise<ReturnType<typeof readBackup>> {
  if (file.size > MOST_BACKUP_MEGABYTES * 1e6)
    return { problem: { code: 'tooLarge', megabytes: MOST_BACKUP_MEGABYTES } };
  try {
    return readBackup(decodeText(new Uint8Array(await file.arrayBuffer())));
  } catch {
    return { problem: { code: 'notBackup' } };
  }
}

export function BackupSection(): ReactElement {
  const { t } = useWords();
  const [opened, setOpened] = useState<ReturnType<typeof readBackup>>();
  const [isPartial, setIsPartial] = useState(false);
  const download = async (): Promise<void> => {
    await downloadBackup();
    setIsPartial(kitchen.hasUnreadShelves);
  };
  const restore = async (contents: Contents, replaces: boolean): Promise<void> => {
    setOpened(undefined);
    await changeKitchen(
      restoreEdits(contents, replaces ? await everything() : undefined),
      t('backup.restored'),
    );
  };
  return (
    <section className="stack panel">
      <h2>{t('backup.title')}</h2>
      <p>{t('backup.intro')}</p>
      <div className="row">
        <button className="button" onClick={() => void download()}>
          <Download />
          {t('backup.download')}
        </button>
        <FileButton
          icon={Upload}
          label={t('backup.restore')}
          takes="file"
          onFiles={([file]) => void openBackup(file!).then(setOpened)}
        />
      </div>
      {isPartial && (
        <div role="alert">
          <Notice warning>{t('backup.partial')}</Notice>
        </div>
      )}
      {opened && (
        <div role="alert">
          {'problem' in opened ? (
            <Notice warning>
              {t(`backup.problems.${opened.problem.code}`, { replace: opened.problem })}
            </Notice>
          ) : (
            <Notice
              actions={[
                { label: t('backup.merge'), run: () => void restore(opened.contents, false) },
                { label: t('backup.replace'), run: () => void restore(opened.contents, true) },
                { label: t('backup.cancel'), run: () => setOpened(undefined) },
              ]}
            >
              {t('backup.found', { count: Object.values(opened.contents).flat().length })}
            </Notice>
          )}
        </div>
      )}
    </section>
  );
}
