import { CloudOff } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Authority } from '../../domain/result.ts';
import type { Source } from '../address/search-state.ts';
import { retryBackend, settings } from '../backend/backends.ts';
import { useWords } from '../i18n/use-words.ts';
import { Notice } from '../ui/notice.tsx';

/** Says so when the browser answered in a server's place. A site with no server has nothing to confess. */
export function FallbackNotice({
  authority,
  source,
}: {
  authority: Authority;
  source: Source;
}): ReactElement | undefined {
  const { t } = useWords();
  const { api, smallerOfflineCatalogue } = settings.get().config;
  if (authority !== 'local' || source === 'mine' || api === null) return undefined;
  return (
    <Notice
      warning
      icon={CloudOff}
      actions={[{ label: t('refinements.retryServer'), run: () => void retryBackend() }]}
    >
      {t(smallerOfflineCatalogue ? 'refinements.offlineSmaller' : 'refinements.offline')}
    </Notice>
  );
}
