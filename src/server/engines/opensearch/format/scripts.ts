import { createHash } from 'node:crypto';
import { Role } from '../../../../ranking/index-columns.ts';
import { BEST } from './best-script.ts';
import { ENTRIES, FIND_ROW, NEXT_ENTRY } from './script-parts.ts';

/** What a row of the `figures` script says of a stored name. A name with no row is simply not had. */
export const RowKind = { term: 0, covered: 1, lackedTwin: 2 } as const;
/** In the `census` scripts, the family of a name that is passed over. */
const PASSED_OVER = -1;

/**
 * Counts a recipe's figures, and gives 0 if it is not listed, or else the sum that `key` asks for.
 * Its one parameter is [rows, weights, marks, most missing, least matches, ...key], since each look into `params`
 * is paid for again at every recipe.
 * `rows` is a hash table of [name, kind, mark, ...terms it is found for]. A mark is a place in `seen`, and so is
 * a term, which is how each counts once.
 */
const FIGURES = `${ENTRIES}
List plan = (List) params.plan;
List rows = (List) plan.get(0);
List weights = (List) plan.get(1);
int mask = rows.size() - 1;
boolean[] seen = new boolean[(int) plan.get(2)];
int matches = 0, weight = 0, exact = 0, missing = 0;
for (int at = 0; at < size; at++) {
  ${NEXT_ENTRY}
  if (role == ${Role.alternative}) continue;
  ${FIND_ROW}
  if (row == null) {
    if (role == ${Role.required}) missing++;
    continue;
  }
  int kind = (int) row.get(1);
  if (kind != ${RowKind.covered}) {
    int mark = (int) row.get(2);
    if (seen[mark] || kind == ${RowKind.lackedTwin} && role != ${Role.required}) continue;
    seen[mark] = true;
    if (kind == ${RowKind.term}) exact++; else missing++;
  }
  for (int place = row.size() - 1; place > 2; place--) {
    int term = (int) row.get(place);
    if (seen[term]) continue;
    seen[term] = true;
    matches++;
    weight += (int) weights.get(term);
  }
}
if (missing > (int) plan.get(3) || matches < (int) plan.get(4) && matches < missing) return 0;
return (long) plan.get(5) + weight * (long) plan.get(6) + exact * (long) plan.get(7) + missing * (long) plan.get(8);`;

/** Whether a recipe holds something, and nothing but names whose bit is set in `fitting`. */
const DIET = `${ENTRIES}
List fitting = (List) params.fitting;
for (int at = 0; at < size; at++) {
  ${NEXT_ENTRY}
  if (name >> 5 >= fitting.size() || ((int) fitting.get(name >> 5) >> (name & 31) & 1) == 0) return false;
}
return size > 0;`;

/**
 * The census counts bundles: the names that one recipe ranks of one of `families`. With `shortfalls`, it looks
 * only at required names outside `had`, and only at recipes in which those make a single bundle.
 */
const CENSUS_INIT = `int[] familyOf = new int[params.nameCount];
int family = 0;
for (List members : params.families) {
  family++;
  for (int name : members) familyOf[name] = family;
}
for (int name : params.had) familyOf[name] = ${PASSED_OVER};
state.familyOf = familyOf;
state.sizes = new int[family + 1];
state.keys = new String[family + 1];
state.singles = new int[params.nameCount];
state.counts = new HashMap();`;

const CENSUS_MAP = `${ENTRIES}
int[] familyOf = (int[]) state.familyOf;
boolean shortfalls = (boolean) params.shortfalls;
int[] names = new int[size];
int count = 0;
for (int at = 0; at < size; at++) {
  ${NEXT_ENTRY}
  if (role > (shortfalls ? ${Role.required} : ${Role.optional})) continue;
  int family = name < familyOf.length ? familyOf[name] : 0;
  if (family == ${PASSED_OVER}) continue;
  if (shortfalls && (family == 0 || count > 0 && family != familyOf[names[0]])) return;
  if (family > 0) names[count++] = name;
}
int[] sizes = (int[]) state.sizes;
int[] singles = (int[]) state.singles;
for (int at = 0; at < count; at++) sizes[familyOf[names[at]]]++;
for (int at = 0; at < count; at++) {
  int name = names[at];
  int family = familyOf[name];
  String[] keys = (String[]) state.keys;
  if (--sizes[family] > 0) {
    keys[family] = (keys[family] ?: '') + name + ' ';
  } else if (keys[family] == null) {
    singles[name]++;
  } else {
    state.counts.merge(keys[family] + name, 1, (a, b) -> a + b);
    keys[family] = null;
  }
}`;

const CENSUS_COMBINE = `for (List members : params.families) {
  for (int name : members) if (state.singles[name] > 0) state.counts['' + name] = state.singles[name];
}
return state.counts;`;

const CENSUS_REDUCE = `Map sums = new HashMap();
for (Map counts : states) if (counts != null) counts.forEach((key, count) -> sums.merge(key, count, (a, b) -> a + b));
return sums;`;

/** Painless. Their parameters are part of the index format, since a server calls the scripts an index names. */
export const SCRIPTS = {
  figures: FIGURES,
  best: BEST,
  diet: DIET,
  censusInit: CENSUS_INIT,
  censusMap: CENSUS_MAP,
  censusCombine: CENSUS_COMBINE,
  censusReduce: CENSUS_REDUCE,
} as const;
export type ScriptName = keyof typeof SCRIPTS;
/** An index of format 1 has no `best`. */
export type ScriptIds = Record<Exclude<ScriptName, 'best'>, string> & { best?: string };
export const SCRIPT_NAMES = Object.keys(SCRIPTS) as ScriptName[];

/** By content, so that storing one release's scripts never changes what another's servers call. */
export const SCRIPT_IDS = Object.fromEntries(
  SCRIPT_NAMES.map((name) => [
    name,
    `larder-${name}-${createHash('sha256').update(SCRIPTS[name]).digest('hex').slice(0, 12)}`,
  ]),
) as Record<ScriptName, string>;
