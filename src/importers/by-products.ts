const MEDIA =
  /\.(?:jpe?g|png|gif|webp|avif|heic|bmp|tiff?|svg|ico|mp[34]|mov|webm|woff2?|[ot]tf|eot|css|m?js|map)$/i;
const HIDDEN = /(?:^|\/)(?:\.[^./]|__MACOSX(?:\/|$)|node_modules(?:\/|$))/;
/** Excel keeps one beside each workbook that is open. */
const OFFICE_LOCK = /(?:^|\/)~\$/;
const RECIPE_EXTENSION =
  /\.(?:jsonl?|ndjson|[ct]sv|md|markdown|cook|html?|txt|paprikarecipes?|zip|gz|pdf|rtf|docx?|xlsx?|od[ts]|crumb|mmf?|mxp|mx2|grmt)$/i;
const PAPERWORK =
  /(?:^|\/)(?:readme|licen[cs]e|copying|notice|changelog|contributing|_?index|package(?:-lock)?|manifest)(?:\.\w+)?$|_files\//i;
/** The parts of a static site that come along when its repository is imported. */
const SITE_PARTS = /\/(?:_?layouts|_includes|themes|archetypes|data\/authors)\//;

/** Whether an entry of a folder or archive, named from its top, is not even worth opening. */
export function isByProduct(name: string): boolean {
  return MEDIA.test(name) || HIDDEN.test(name) || OFFICE_LOCK.test(name);
}

/** Whether the cook would want to hear that such an entry holds no recipe. */
export function isMeantAsRecipe(path: string): boolean {
  return RECIPE_EXTENSION.test(path) && !PAPERWORK.test(path) && !SITE_PARTS.test(path);
}
