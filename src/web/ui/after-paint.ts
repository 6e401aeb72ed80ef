/** Runs `work` once the next frame is painted, or soon in a tab that paints nothing. Gives a way to call it off. */
export function afterPaint(work: () => void): () => void {
  let isWanted = true;
  const run = (): void => {
    if (isWanted) work();
  };
  if (document.hidden) setTimeout(run);
  else requestAnimationFrame(() => setTimeout(run));
  return () => {
    isWanted = false;
  };
}
