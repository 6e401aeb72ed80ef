/** Opens the device's share sheet. Closing the sheet is a rejection too, and needs no `fallback`. */
export function share(data: ShareData, fallback: () => Promise<void>): Promise<void> {
  return navigator
    .share(data)
    .catch((error: Error) => (error.name === 'AbortError' ? undefined : fallback()));
}
