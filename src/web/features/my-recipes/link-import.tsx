import { useEffect, useId, useState, type ReactElement, type SubmitEvent } from 'react';
import type { ParsedRecipe } from '../../../domain/recipe.ts';
import { domainOf } from '../../../domain/web-address.ts';
import { useWords } from '../../i18n/use-words.ts';
import { Notice } from '../../ui/notice.tsx';
import { Store, useStore } from '../../ui/store.ts';
import { BookmarkletHelp } from './bookmarklet-help.tsx';
import { readHandedOver, takeHandedOver } from './bookmarklet.ts';
import { importState, keepRecipes } from './import-files.ts';
import { readLink, type LinkFault, type LinkOutcome } from './read-link.ts';
import { RecipeForm } from './recipe-form.tsx';

/** The faults that the bookmarklet gets round. */
const SERVER_CANNOT: LinkFault[] = [
  'links_off',
  'other_origin',
  'private_address',
  'site_refused',
  'page_too_slow',
  'page_too_large',
];

/** Outside the page, so that what was read waits while the cook looks at something else. */
const linkState = new Store<{ isReading?: boolean; fault?: LinkFault; offered?: ParsedRecipe[] }>({});

async function offer(reading: Promise<LinkOutcome>): Promise<void> {
  linkState.set({ isReading: true });
  const outcome = await reading.catch((): LinkOutcome => ({ fault: 'offline' }));
  if ('fault' in outcome) {
    linkState.set(outcome);
    return;
  }
  importState.set({});
  linkState.set({ offered: outcome.recipes });
  if (outcome.recipes.length === 0) await keepRecipes(outcome);
}

function Preview({ recipe, onDone }: { recipe: ParsedRecipe; onDone(): void }): ReactElement {
  const { t, format } = useWords();
  const site = domainOf(recipe.url);
  const keep = async (checked: ParsedRecipe): Promise<void> => {
    await keepRecipes({ recipes: [checked], problems: [], duplicates: 0 });
    onDone();
  };
  return (
    <div className="stack link-preview">
      <div className="stack tight">
        <h3 tabIndex={-1} ref={focusOnArrival}>
          {t('link.check')}
        </h3>
        {site && <p className="muted small">{t('link.readFrom', { site: format.isolate(site) })}</p>}
      </div>
      <RecipeForm
        recipe={recipe}
        submitLabel={t('link.keep')}
        cancelLabel={t('link.discard')}
        onSubmit={keep}
        onCancel={onDone}
      />
    </div>
  );
}

function focusOnArrival(element: HTMLElement | null): void {
  element?.focus();
}

/** `shared` is only filled in: any site can link to it, so the cook says when the server fetches. */
export function LinkImport({ shared = '' }: { shared?: string }): ReactElement {
  const { t } = useWords();
  const id = useId();
  const [text, setText] = useState(shared);
  const { isReading, fault, offered = [] } = useStore(linkState);
  const [next, ...rest] = offered;
  useEffect(() => {
    const packed = takeHandedOver();
    if (packed !== undefined) void offer(readHandedOver(packed));
  }, []);

  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    if (!isReading) void offer(readLink(text));
  };
  const moveOn = (): void => {
    linkState.set({ offered: rest });
    setText('');
    document.getElementById(id)?.focus();
  };
  return (
    <div className="stack tight">
      <form className="field" noValidate onSubmit={submit}>
        <label className="label" htmlFor={id}>
          {t('link.label')}
        </label>
        <div className="link-field">
          <input
            id={id}
            className="input"
            type="url"
            dir="ltr"
            enterKeyHint="go"
            autoComplete="off"
            placeholder={t('link.placeholder')}
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
          <button className="button primary" aria-disabled={isReading}>
            {t(isReading ? 'link.reading' : 'link.read')}
          </button>
        </div>
      </form>
      {fault && (
        <div role="alert">
          <Notice warning>{t(`link.refusals.${fault}`)}</Notice>
        </div>
      )}
      {next ? (
        <Preview key={next.id} recipe={next} onDone={moveOn} />
      ) : (
        <BookmarkletHelp isOpen={fault !== undefined && SERVER_CANNOT.includes(fault)} />
      )}
    </div>
  );
}
