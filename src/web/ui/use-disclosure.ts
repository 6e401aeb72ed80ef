import { useEffect, useRef, useState, type RefObject } from 'react';

interface Disclosure {
  isOpen: boolean;
  /** Holds the button, and last of all what it unfolds. */
  whole: RefObject<HTMLDivElement | null>;
  button: RefObject<HTMLButtonElement | null>;
  toggle(): void;
  /** Also gives the focus back to the button. */
  close(): void;
}

/** Something that a button unfolds, and that Escape or turning elsewhere folds away. */
export function useDisclosure(): Disclosure {
  const [isOpen, setIsOpen] = useState(false);
  const whole = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const close = (): void => {
    setIsOpen(false);
    button.current?.focus();
  };
  useEffect(() => {
    if (!isOpen) return;
    const listeners = new AbortController();
    const closeIfOutside = ({ target }: Event): void => {
      const isInside = target instanceof Node && whole.current?.contains(target);
      if (!isInside) setIsOpen(false);
    };
    for (const type of ['pointerdown', 'focusin'])
      addEventListener(type, closeIfOutside, { signal: listeners.signal });
    addEventListener('keydown', ({ key }) => key === 'Escape' && close(), { signal: listeners.signal });
    whole.current?.lastElementChild?.scrollIntoView({ block: 'nearest' });
    return () => listeners.abort();
  }, [isOpen]);
  return { isOpen, whole, button, close, toggle: () => setIsOpen(!isOpen) };
}
