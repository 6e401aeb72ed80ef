import {
  Bookmark,
  CalendarDays,
  Compass,
  Menu,
  NotebookPen,
  Refrigerator,
  Search,
  Settings,
  ShoppingBasket,
  type LucideIcon,
} from 'lucide-react';
import type { ReactElement } from 'react';
import type { View } from '../address/address.ts';
import { useAddressPart } from '../address/history.ts';
import { Link } from '../address/link.tsx';
import { useWords } from '../i18n/use-words.ts';
import { useDisclosure } from '../ui/use-disclosure.ts';
import { useScreenWidth } from '../ui/use-screen-width.ts';
import { LanguageMenu } from './language-menu.tsx';

type Places = [View, LucideIcon][];

/** On a phone, these sit under the thumb. */
const EVERYDAY: Places = [
  ['search', Search],
  ['pantry', Refrigerator],
  ['saved', Bookmark],
  ['plan', CalendarDays],
  ['shopping', ShoppingBasket],
];
const OCCASIONAL: Places = [
  ['explore', Compass],
  ['my-recipes', NotebookPen],
  ['settings', Settings],
];

const WIDTH_FOR_EVERY_PLACE = 1200;

export function Navigation(): ReactElement {
  const { t } = useWords();
  const current = useAddressPart(({ view }) => view);
  const { isOpen, whole, button, toggle, close } = useDisclosure();
  const hasRoom = useScreenWidth() >= WIDTH_FOR_EVERY_PLACE;
  const links = (places: Places): ReactElement[] =>
    places.map(([view, Icon]) => (
      <li key={view}>
        <Link
          to={{ view }}
          aria-current={view === current ? 'page' : undefined}
          onClick={isOpen ? close : undefined}
        >
          <Icon />
          <span>{t(`nav.${view}`)}</span>
        </Link>
      </li>
    ));
  return (
    <nav aria-label={t('nav.label')}>
      <ul className="tab-bar">{links(hasRoom ? [...EVERYDAY, ...OCCASIONAL] : EVERYDAY)}</ul>
      <LanguageMenu />
      {!hasRoom && (
        <div ref={whole} className="menu more-places">
          <button ref={button} className="plain-button" aria-expanded={isOpen} onClick={toggle}>
            <Menu />
            {t('nav.more')}
          </button>
          {isOpen && <ul aria-label={t('nav.more')}>{links(OCCASIONAL)}</ul>}
        </div>
      )}
    </nav>
  );
}
