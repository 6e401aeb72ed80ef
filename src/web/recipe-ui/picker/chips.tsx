import { BookOpen, Hourglass, X } from 'lucide-react';
import {
  memo,
  useLayoutEffect,
  useRef,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  type RefObject,
} from 'react';
import { useWords } from '../../i18n/use-words.ts';
import type { DishChoice } from './use-dish-options.ts';

export interface ChipsProps {
  label: string;
  names: readonly string[];
  onRemove(name: string): void;
  /** Where the focus goes when the last chip is removed by keyboard. */
  onEmpty?(): void;
  useFirst?: { names: readonly string[]; toggle(name: string): void };
  dishes?: DishChoice;
}

function moveByArrow({ key, currentTarget }: KeyboardEvent<HTMLButtonElement>): void {
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
  const buttons = [...currentTarget.closest('ul')!.querySelectorAll('button')];
  const isForward = (key === 'ArrowRight') !== (document.dir === 'rtl');
  buttons[buttons.indexOf(currentTarget) + (isForward ? 1 : -1)]?.focus();
}

interface RemoveButtonProps {
  shown: string;
  onRemove(): void;
  onEmpty?(): void;
}

function RemoveButton({ shown, onRemove, onEmpty }: RemoveButtonProps): ReactElement {
  const { t } = useWords();
  const remove = ({ currentTarget, detail: clicks }: MouseEvent<HTMLButtonElement>): void => {
    const chip = currentTarget.closest('li')!;
    const neighbour = (chip.nextElementSibling ?? chip.previousElementSibling)?.lastElementChild;
    if (neighbour instanceof HTMLElement) neighbour.focus({ preventScroll: clicks > 0 });
    else if (clicks === 0) onEmpty?.();
    onRemove();
  };
  return (
    <button
      className="chip-remove"
      aria-label={t('picker.remove', { name: shown })}
      onClick={remove}
      onKeyDown={moveByArrow}
    >
      <X />
    </button>
  );
}

function DishChip(props: RemoveButtonProps): ReactElement {
  return (
    <li className="chip dish">
      <span className="chip-name">
        <BookOpen />
        <bdi>{props.shown}</bdi>
      </span>
      <RemoveButton {...props} />
    </li>
  );
}

interface ChipProps {
  name: string;
  /** Undefined where nothing can be marked to use first. */
  isFirst: boolean | undefined;
  handlers: RefObject<Pick<ChipsProps, 'onRemove' | 'onEmpty' | 'useFirst'>>;
}

/** Its handlers come by reference, so that a pick draws one chip and not all fifty. */
const Chip = memo(function Chip({ name, isFirst, handlers }: ChipProps): ReactElement {
  const { t, nameOf } = useWords();
  const shown = nameOf(name);
  return (
    <li className={isFirst ? 'chip first' : 'chip'}>
      {isFirst !== undefined ? (
        <button
          className="chip-name"
          aria-pressed={isFirst}
          aria-label={t('picker.useFirst', { name: shown })}
          title={t('picker.useFirst', { name: shown })}
          onClick={() => handlers.current.useFirst?.toggle(name)}
          onKeyDown={moveByArrow}
        >
          {isFirst && <Hourglass />}
          <bdi>{shown}</bdi>
        </button>
      ) : (
        <span className="chip-name">
          <bdi>{shown}</bdi>
        </span>
      )}
      <RemoveButton
        shown={shown}
        onRemove={() => handlers.current.onRemove(name)}
        onEmpty={() => handlers.current.onEmpty?.()}
      />
    </li>
  );
});

/** Real buttons, in place of react-select's own chips, whose Remove control is small and out of Tab's reach. */
export function Chips({ label, names, dishes, ...given }: ChipsProps): ReactElement | undefined {
  const { t, format } = useWords();
  const handlers = useRef(given);
  useLayoutEffect(() => void (handlers.current = given));
  if (names.length === 0 && !dishes?.dish && !dishes?.course) return undefined;
  return (
    <ul className="chips" aria-label={label}>
      {dishes?.dish && (
        <DishChip
          shown={t('dishes.chip', { name: format.isolate(dishes.dish) })}
          onRemove={() => dishes.onChange({ dish: '' })}
          onEmpty={given.onEmpty}
        />
      )}
      {dishes?.course && (
        <DishChip
          shown={t(`courses.${dishes.course}`)}
          onRemove={() => dishes.onChange({ course: null })}
          onEmpty={given.onEmpty}
        />
      )}
      {names.map((name) => (
        <Chip key={name} name={name} isFirst={given.useFirst?.names.includes(name)} handlers={handlers} />
      ))}
    </ul>
  );
}
