import type { MouseEvent, ReactElement } from 'react';
import type { Product } from '../../domain/result.ts';
import { useWords } from '../i18n/use-words.ts';
import { canBeHad, sayHave } from './say-have.ts';

interface HaveButtonProps {
  product: Product;
  /** Its name as the page has it. */
  shown: string;
  /** The name stands beside the button already, which then only says what it does. */
  isNamed?: boolean;
}

/** Names something that is missing, to be tapped by a cook who has it. It sits in something with `data-keeps-focus`. */
export function HaveButton({ product, shown, isNamed }: HaveButtonProps): ReactElement {
  const words = useWords();
  if (!canBeHad(product)) return <bdi>{!isNamed && shown}</bdi>;
  const have = ({ currentTarget }: MouseEvent<HTMLButtonElement>): void => {
    // The button is about to go.
    currentTarget.closest<HTMLElement>('[data-keeps-focus]')?.focus({ preventScroll: true });
    sayHave(product, words);
  };
  return (
    <button
      className="have-button"
      dir="auto"
      aria-label={words.t(isNamed ? 'recipe.haveNamed' : 'purchases.have', { name: shown })}
      onClick={have}
    >
      {isNamed ? words.t('recipe.haveIt') : shown}
    </button>
  );
}
