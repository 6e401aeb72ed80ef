import { ClipboardPaste, FilePlus, FolderPlus } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { PASTED } from '../../../importers/pasted-text.ts';
import { useAddress } from '../../address/history.ts';
import { useWords } from '../../i18n/use-words.ts';
import { FileButton } from '../../ui/file-button.tsx';
import { droppedFiles, pickedFiles } from './dropped-files.ts';
import { importFiles, importState } from './import-files.ts';
import { ImportReport } from './import-report.tsx';
import { LinkImport } from './link-import.tsx';
import { linkIn } from './read-link.ts';

const MOST_LINES_AROUND_A_LINK = 3;

/** The whole window takes a drop, since one that missed would make the browser leave the page for the file. */
function useWindowDrop(): boolean {
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    const listeners = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setIsOver(event.type === 'dragover');
      if (event.type === 'drop') void importFiles(droppedFiles(event.dataTransfer));
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, onDrag, { signal: listeners.signal });
    return () => listeners.abort();
  }, []);
  return isOver;
}

export function ImportPanel(): ReactElement {
  const { t } = useWords();
  const isOver = useWindowDrop();
  const { shared = '' } = useAddress();
  // A shared text of many lines is the recipe itself, though it may name its source.
  const sharedLink =
    shared.trim().split(/\n+/).length <= MOST_LINES_AROUND_A_LINK ? linkIn(shared) : undefined;
  const [text, setText] = useState(sharedLink ? '' : shared);
  const [isPasting, setIsPasting] = useState(text !== '');
  const onFiles = (files: File[]): void => void importFiles(Promise.resolve(pickedFiles(files)));
  const importText = async (): Promise<void> => {
    await importFiles(Promise.resolve([{ path: PASTED, file: new Blob([text]) }]));
    // Text that could not be read stays, to be corrected.
    if (importState.get().report?.problems.length === 0) setText('');
  };
  return (
    <section className={isOver ? 'stack panel drop-zone over' : 'stack panel drop-zone'}>
      <h2>{t('mine.import')}</h2>
      <LinkImport shared={sharedLink} />
      <p className="muted small other-ways">{t('mine.formats')}</p>
      <div className="row">
        <FileButton icon={FilePlus} label={t('mine.chooseFiles')} takes="files" onFiles={onFiles} />
        <FileButton icon={FolderPlus} label={t('mine.chooseFolder')} takes="folder" onFiles={onFiles} />
        <button className="button" aria-expanded={isPasting} onClick={() => setIsPasting(!isPasting)}>
          <ClipboardPaste />
          {t('mine.paste')}
        </button>
      </div>
      {isPasting && (
        <div className="stack tight">
          <label className="field">
            <span className="label">{t('mine.text')}</span>
            <textarea
              className="input"
              rows={8}
              dir="auto"
              placeholder={t('mine.textHint')}
              value={text}
              onChange={({ target }) => setText(target.value)}
            />
          </label>
          <p>
            <button
              className="button primary"
              aria-disabled={!text.trim()}
              onClick={() => void (text.trim() && importText())}
            >
              {t('mine.addText')}
            </button>
          </p>
        </div>
      )}
      <ImportReport />
    </section>
  );
}
