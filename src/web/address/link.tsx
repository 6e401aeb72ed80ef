import { useSyncExternalStore, type ComponentProps, type MouseEvent, type ReactElement } from 'react';
import type { Address } from './address.ts';
import { addressWith, currentAddress, navigate } from './history.ts';
import { writeAddress } from './write-address.ts';

interface LinkProps extends ComponentProps<'a'> {
  to: Partial<Address>;
  go?(address: Address): void;
}

/** A click with a key held down is the browser's to handle. */
export function isPlainClick({ metaKey, ctrlKey, shiftKey, altKey }: MouseEvent): boolean {
  return !(metaKey || ctrlKey || shiftKey || altKey);
}

export function Link({ to, go = navigate, onClick, children, ...anchor }: LinkProps): ReactElement {
  // The parts left out of `to` come from the present address.
  const href = useSyncExternalStore(currentAddress.subscribe, () => writeAddress(addressWith(to)));
  const follow = (event: MouseEvent<HTMLAnchorElement>): void => {
    onClick?.(event);
    if (!isPlainClick(event)) return;
    event.preventDefault();
    go(addressWith(to));
  };
  return (
    <a {...anchor} href={href} onClick={follow}>
      {children}
    </a>
  );
}
