import { BookOpen, Hourglass } from 'lucide-react';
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
import { FoodPicture } from '../pictures/food-picture.tsx';
import type { DishChoice } from './use-dish-options.ts';

/** What a tap on a chip's name turns on and off. */
export interface Marking {
  names: readonly string[];
  /** Says what the tap does to the ingredient that is shown so. A new function redraws every chip. */
  describe(shown: string): string;
  toggle(name: string): void;
}

export interface ChipsProps {
  label: string;
  names: readonly string[];
  onRemove(name: string): void;
  marking?: Marking;
  dishes?: DishChoice;
  hasPictures?: boolean;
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
}

function RemoveButton({ shown, onRemove }: RemoveButtonProps): ReactElement {
  const { t } = useWords();
  const remove = ({ currentTarget, detail: clicks }: MouseEvent<HTMLButtonElement>): void => {
    const chip = currentTarget.closest('li')!;
    const neighbour = (chip.nextElementSibling ?? chip.previousElementSibling)?.lastElementChild;
    if (neighbour instanceof HTMLElement) neighbour.focus({ preventScroll: clicks > 0 });
    else if (clicks === 0) chip.closest('.field')?.querySelector('input')?.focus();
    onRemove();
  };
  return (
    <button
      className="chip-remove"
      aria-label={t('picker.remove', { name: shown })}
      onClick={remove}
      onKeyDown={moveByArrow}
    />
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
  hasPicture: boolean;
  /** Undefined where nothing can be marked. */
  isMarked: boolean | undefined;
  describe: Marking['describe'] | undefined;
  handlers: RefObject<Pick<ChipsProps, 'onRemove' | 'marking'>>;
}

/** Its handlers come by reference, so that a pick draws one chip and not all fifty. */
const Chip = memo(function Chip({ name, hasPicture, isMarked, describe, handlers }: ChipProps): ReactElement {
  const shown = useWords().nameOf(name);
  const content = (
    <>
      {isMarked && <Hourglass />}
      {!isMarked && hasPicture && <FoodPicture name={name} />}
      <bdi>{shown}</bdi>
    </>
  );
  return (
    <li className={isMarked ? 'chip marked' : 'chip'}>
      {describe ? (
        <button
          className="chip-name"
          aria-pressed={isMarked}
          aria-label={describe(shown)}
          title={describe(shown)}
          onClick={() => handlers.current.marking?.toggle(name)}
          onKeyDown={moveByArrow}
        >
          {content}
        </button>
      ) : (
        <span className="chip-name">{content}</span>
      )}
      <RemoveButton shown={shown} onRemove={() => handlers.current.onRemove(name)} />
    </li>
  );
});

/** Real buttons, in place of react-select's own chips, whose Remove control is small and out of Tab's reach. */
export function Chips({
  label,
  names,
  dishes,
  hasPictures = false,
  ...given
}: ChipsProps): ReactElement | undefined {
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
        />
      )}
      {dishes?.course && (
        <DishChip shown={t(`courses.${dishes.course}`)} onRemove={() => dishes.onChange({ course: null })} />
      )}
      {names.map((name) => (
        <Chip
          key={name}
          name={name}
          hasPicture={hasPictures}
          isMarked={given.marking?.names.includes(name)}
          describe={given.marking?.describe}
          handlers={handlers}
        />
      ))}
    </ul>
  );
}
