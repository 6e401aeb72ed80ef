/** Of a chip without its text, with the gap after it. All widths are in pixels. */
const CHIP_WIDTH = 50;
const LETTER_WIDTH = 7.5;
/** A pinned chip also has an icon and quotation marks. */
const PINNED_EXTRA_WIDTH = 36;
const MORE_BUTTON_WIDTH = 76;
const DOUBLE_WIDTH_LETTER = /[\u3000-\u9fff\uac00-\ud7af\uff00-\uffef]/g;

/** A guess, since measuring would lay the page out twice. A chip that it flatters is cut short with an ellipsis. */
function widthOf(label: string): number {
  return CHIP_WIDTH + LETTER_WIDTH * label.replace(DOUBLE_WIDTH_LETTER, '..').length;
}

/** How many of the last `labels` fit in one row beside the `pinned` ones. The newest shows if nothing else does. */
export function chipsThatFit(labels: readonly string[], pinned: readonly string[], rowWidth: number): number {
  const total = (all: readonly string[]): number => all.reduce((sum, label) => sum + widthOf(label), 0);
  let room = rowWidth - total(pinned) - pinned.length * PINNED_EXTRA_WIDTH;
  if (total(labels) <= room) return labels.length;
  room -= MORE_BUTTON_WIDTH;
  let count = 0;
  for (const label of labels.toReversed()) {
    room -= widthOf(label);
    if (room < 0) break;
    count++;
  }
  return pinned.length > 0 ? count : Math.max(1, count);
}
