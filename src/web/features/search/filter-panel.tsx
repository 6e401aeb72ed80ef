import { memo, type ReactElement } from 'react';
import { useLateParts } from './use-late-parts.ts';
import { differOnlyInPicks, type Selection } from './use-selection.ts';

export const FILTER_PANEL_ID = 'filters';

/** Beside the results on a wide screen, and unfolded above them on a phone. A pick does not redraw it. */
export const FilterPanel = memo(function FilterPanel({ selection }: { selection: Selection }): ReactElement {
  const parts = useLateParts();
  return <div id={FILTER_PANEL_ID}>{parts && <parts.Filters selection={selection} />}</div>;
}, differOnlyInPicks);
