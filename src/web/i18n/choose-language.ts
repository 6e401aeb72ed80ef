/** A folder's name as `Intl` and `lang` take it. */
export function tagOf(folder: string): string {
  return folder.replaceAll('_', '-');
}

function scriptOf(tag: string): string | undefined {
  try {
    return new Intl.Locale(tagOf(tag)).maximize().script;
  } catch {
    return undefined;
  }
}

/**
 * The folder for a wanted tag: that very one, else its language's own, else any of that language.
 * Those in its script come first, so that `zh-TW` gets `zh_Hant`.
 */
export function matchLanguage(wanted = '', folders: readonly string[]): string | undefined {
  const parts = (tag: string): string[] => tagOf(tag).toLowerCase().split('-');
  const target = parts(wanted);
  const ofLanguage = folders.filter((name) => parts(name)[0] === target[0]);
  const inScript = ofLanguage.filter((name) => scriptOf(name) === scriptOf(wanted));
  const candidates = inScript.length > 0 ? inScript : ofLanguage;
  for (let length = target.length; length > 0; length--) {
    const folder = candidates.find((name) => parts(name).join() === target.slice(0, length).join());
    if (folder) return folder;
  }
  return candidates[0];
}

/** A regional folder need hold only what differs from its language's own, which therefore comes first. */
export function folderChain(folder: string, folders: readonly string[]): string[] {
  return [...new Set([matchLanguage(folder.split(/[-_]/)[0], folders) ?? folder, folder])];
}
