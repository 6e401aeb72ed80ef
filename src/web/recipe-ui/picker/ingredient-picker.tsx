import {
  useEffectEvent,
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ClipboardEvent,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import Select, { type InputActionMeta, type SelectInstance } from 'react-select';
import type { Source } from '../../address/search-state.ts';
import { earlyTyping } from '../../frame/take-over.ts';
import { useWords } from '../../i18n/use-words.ts';
import { Chips } from './chips.tsx';
import './picker.css';
import { resolveList, resolveTyped, type Resolved } from './resolve-text.ts';
import { formatOption, SELECT_PARTS, SELECT_STYLES, spokenMessages, type Option } from './select-parts.tsx';
import type { Unread } from './unknown-notice.tsx';
import { typedCourse, useDishOptions, type DishChoice } from './use-dish-options.ts';
import { useSuggestions } from './use-suggestions.ts';

/** A comma after a letter ends a term; one after a digit may be a decimal comma. */
const ENDS_A_TERM = /\p{L}\s*[,;，、،؛]/u;
const IS_A_LIST = /[\n\r,;，、،؛•]|\p{N}/u;
const UP_TO_LAST_TERM = /^.*\p{L}\s*[,;，、،؛]\s*/su;
/** What a key event reports while an input method is at work. Safari says so in no other way. */
const IME_KEY_CODE = 229;

export interface Picked extends Unread {
  names: string[];
  /** What the cook typed or pasted, with any amounts. */
  written?: string;
}

interface PickerProps {
  label: string;
  placeholder: string;
  source: Source;
  /** Without `onRemove`, the names are shown elsewhere. */
  names: readonly string[];
  onRemove?(name: string): void;
  /** May come late, so it must add to the state of the moment. The owner of that state applies the cap. */
  onAdd(picked: Picked): void;
  /** Why no more is taken. */
  fullMessage?: string;
  aside?: ReactNode;
  dishes?: DishChoice;
  /** The search page's own, which takes over from the input of the page's frame. */
  isMain?: boolean;
  /** In place of the plain chips. */
  children?: ReactNode;
}

export function IngredientPicker(props: PickerProps): ReactElement {
  const { label, placeholder, source, names, onAdd, onRemove, fullMessage, aside, dishes } = props;
  const { isMain, children } = props;
  const { t, format, nameOf } = useWords();
  const inputId = useId();
  const select = useRef<SelectInstance<Option, true>>(null);
  const isComposing = useRef(false);
  const inOrder = useRef<Promise<unknown>>(Promise.resolve());
  const [text, setText] = useState('');
  const takesDishes = dishes?.dish !== undefined;
  const ingredients = useSuggestions(fullMessage && !takesDishes ? '' : text, source);
  const offered = useDishOptions(text, source, ingredients, dishes);
  const { state } = offered;
  // A full picker says so to whoever types an ingredient, and still takes a dish.
  const isRefused = fullMessage && (state !== 'fresh' || !offered.options[0]?.choose);
  const options = isRefused ? [] : offered.options.filter(({ choose }) => choose || !fullMessage);
  // react-select needs only the one that Backspace takes out.
  const last = names.at(-1);
  const value = useMemo(
    () => (last === undefined ? [] : [{ value: last, label: nameOf(last) }]),
    [last, nameOf],
  );

  const hand = ({ names: read, unknown, guesses = [], instead }: Resolved, written: string): void => {
    if (instead) return dishes?.onChange(instead);
    const corrections = guesses.map((guess) => ({
      ...guess,
      accept: () =>
        hand(
          {
            names: [guess.name],
            unknown: unknown.filter((text) => text !== guess.typed),
            guesses: guesses.filter((other) => other !== guess),
          },
          guess.typed,
        ),
    }));
    onAdd({ names: read, unknown, corrections, written });
  };
  const add = (resolve: typeof resolveTyped, written: string): void => {
    setText('');
    const typed = typedCourse(written, t, dishes);
    const course = typed?.isWhole ? typed.course : undefined;
    const list = resolve(written, source, { takesDishes, course }).catch(() => ({
      names: [],
      unknown: [written],
    }));
    inOrder.current = inOrder.current.then(() => list).then((resolved) => hand(resolved, written));
  };
  const takeOverFrame = useEffectEvent((): void => {
    const early = earlyTyping();
    const [list = ''] = UP_TO_LAST_TERM.exec(early.text) ?? [];
    if (list) add(resolveList, list);
    setText(early.text.slice(list.length));
    if (early.hasFocus) select.current?.focus();
  });
  useLayoutEffect(() => {
    if (isMain) takeOverFrame();
  }, [isMain]);
  const onInputChange = (typed: string, { action }: InputActionMeta): void => {
    if (action === 'input-change' && !isComposing.current && ENDS_A_TERM.test(typed)) add(resolveList, typed);
    else setText(typed);
  };
  const onPaste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData.getData('text');
    if (!IS_A_LIST.test(pasted)) return;
    event.preventDefault();
    add(resolveList, pasted);
  };
  // react-select skips its own handling of a key whose default was prevented.
  const onKeyDown = (event: KeyboardEvent<HTMLDivElement>): void => {
    if (event.nativeEvent.isComposing || event.keyCode === IME_KEY_CODE) {
      event.defaultPrevented = true;
    } else if (event.key === 'Enter' && text.trim() && (state !== 'fresh' || options.length === 0)) {
      event.preventDefault();
      add(resolveTyped, text);
    } else if (!text && (event.key === 'ArrowLeft' || event.key === 'ArrowRight')) {
      event.preventDefault();
      event.currentTarget
        .closest('.field')
        ?.querySelector<HTMLElement>('.chip:last-child .chip-remove')
        ?.focus();
    }
  };
  const choose = (option: Option): void => {
    if (option.choose) option.choose();
    else onAdd({ names: [option.value], unknown: [], written: text });
  };
  const noMatch = /\S\s+\S/.test(text) ? 'picker.enterToRead' : 'picker.noMatch';
  const emptyMessage = (): string =>
    fullMessage ?? t(state === 'stale' ? 'picker.loading' : state === 'failed' ? 'picker.failed' : noMatch);

  return (
    <div className={isMain ? 'field main-picker' : 'field'}>
      <div className="row spread picker-label">
        <label className="label" htmlFor={inputId}>
          {label}
        </label>
        {aside}
      </div>
      <div
        className="picker"
        onPaste={onPaste}
        onCompositionStart={() => (isComposing.current = true)}
        onCompositionEnd={() => (isComposing.current = false)}
      >
        <Select<Option, true>
          ref={select}
          inputId={inputId}
          classNamePrefix="picker"
          unstyled
          styles={SELECT_STYLES}
          components={SELECT_PARTS}
          isMulti
          isRtl={document.dir === 'rtl'}
          isClearable={false}
          value={value}
          controlShouldRenderValue={false}
          // Hidden, a pick typed again would hand Enter to the next option: "egg" would give eggplant.
          hideSelectedOptions={false}
          backspaceRemovesValue={!!onRemove}
          tabSelectsValue={false}
          blurInputOnSelect={false}
          menuShouldScrollIntoView={false}
          menuIsOpen={text.trim() !== ''}
          inputValue={text}
          onInputChange={onInputChange}
          onKeyDown={onKeyDown}
          options={options}
          filterOption={null}
          isOptionSelected={() => false}
          formatOptionLabel={formatOption}
          onChange={(_all, change) => {
            if (change.action === 'select-option' && change.option) choose(change.option);
            if (change.action === 'pop-value' && change.removedValue) onRemove?.(change.removedValue.value);
          }}
          placeholder={placeholder}
          noOptionsMessage={emptyMessage}
          loadingMessage={emptyMessage}
          screenReaderStatus={({ count }) =>
            count > 0 ? t('picker.spoken.suggestions', { count }) : emptyMessage()
          }
          ariaLiveMessages={spokenMessages(t, format)}
        />
      </div>
      {children ??
        (onRemove && <Chips label={t('picker.chosen', { list: label })} names={names} onRemove={onRemove} />)}
    </div>
  );
}
