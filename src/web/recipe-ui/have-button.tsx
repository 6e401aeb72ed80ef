import type { MouseEvent, ReactElement } from 'react';
import type { Product } from '../../domain/result.ts';
import { useWords } from '../i18n/use-words.ts';
import { canBeHad, sayHave } from './say-have.ts';

interface HaveButtonProps {
  product: Product;
  /** Its name as the page has it. */
  shown: string;
  /** In place of that name, where it stands beside the button already. */
  label?: string;
}

/** Names something that is missing, to be tapped by a cook who has it. It sits in something with `data-keeps-focus`. */
export function HaveButton({ product, shown, label }: HaveButtonProps): ReactElement {
  const words = useWords();
  if (!canBeHad(product)) return <bdi>{!label && shown}</bdi>;
  const have = ({ currentTarget }: MouseEvent<HTMLButtonElement>): void => {
    // The button is about to go.
    currentTarget.closest<HTMLElement>('[data-keeps-focus]')?.focus({ preventScroll: true });
    sayHave(product, words);
  };
  return (
    <button
      className="have-button"
      dir="auto"
      aria-label={label ? `${label}: ${shown}` : words.t('purchases.have', { name: shown })}
      onClick={have}
    >
      {label ?? shown}
    </button>
  );
}
