import type { ReactElement, ReactNode } from 'react';
import type { Action } from './notice.tsx';

/** For what is said so often that a box would crowd the page. A warning is a `Notice`. */
export function QuietLine({
  children,
  action,
}: {
  children: ReactNode;
  action?: Action | false;
}): ReactElement {
  return (
    <p className="quiet-line">
      {children}{' '}
      {action && (
        <button className="text-button" onClick={action.run}>
          {action.label}
        </button>
      )}
    </p>
  );
}
