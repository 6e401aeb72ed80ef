import { Check, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Action } from './notice.tsx';
import { useDisclosure } from './use-disclosure.ts';

interface MenuButtonProps {
  icon: LucideIcon;
  label: string;
  /** What stands beside the icon, if less than `label`. */
  shown?: string;
  choices: (Action & { lang?: string; isCurrent?: boolean })[];
}

/** A button that unfolds a list of choices. Unlike a `select`, it does nothing until one is pressed. */
export function MenuButton({ icon: Icon, label, shown = label, choices }: MenuButtonProps): ReactElement {
  const { isOpen, whole, button, toggle, close } = useDisclosure();
  return (
    <div ref={whole} className="menu">
      <button
        ref={button}
        className="plain-button"
        aria-label={label}
        aria-expanded={isOpen}
        onClick={toggle}
      >
        <Icon />
        {shown}
      </button>
      {isOpen && (
        <ul aria-label={label}>
          {choices.map(({ label: text, run, lang, isCurrent }, place) => (
            <li key={place}>
              <button
                lang={lang}
                aria-current={isCurrent}
                onClick={() => {
                  close();
                  run();
                }}
              >
                <bdi>{text}</bdi>
                {isCurrent && <Check />}
              </button>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
