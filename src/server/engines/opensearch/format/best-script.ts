import { Centre, SHAPES_FOR_A_CENTRE } from '../../../../ranking/dish-shapes.ts';
import { Role } from '../../../../ranking/index-columns.ts';
import { FOODS_IN_A_MEAL } from '../../../../ranking/scoring.ts';
import { ENTRIES, FIND_ROW, NEXT_ENTRY } from './script-parts.ts';

/** How a cook stands to a stored name. One with no row is `lacked`. */
export const Standing = { picked: 0, had: 1, swapped: 2, lacked: 3 } as const;
/** In a row, for a name that a recipe cannot hold under another spelling too. */
export const NO_MARK = -1;

/** Places in `costs` and `titleCosts`. All but `swap` are also the codes in `parts`, where an absent name has 0. */
export const Cost = { supporting: 0, main: 1, protein: 2, seasoning: 3, swap: 4 } as const;
export const PART_BITS = 2;
export const PARTS_IN_A_WORD = 16;

/** The sort value is a double, in which the score, `missing` and `exact` stand side by side and stay exact. */
export const EXACT_ROOM = 2 ** 10;
export const MISSING_ROOM = 2 ** 16;

const [SEEN, REQUIRED, IN_TITLE] = [1, 2, 4];

/**
 * A recipe's place in the `best` order, higher first.
 *
 * `rows` is a hash table of [name, standing, mark, ...terms it is found for]. `states` remembers what has been
 * counted of each term, and at a mark, of an ingredient that is stored under several names.
 */
export const BEST = `${ENTRIES}
ScriptDocValues.Longs titled = (ScriptDocValues.Longs) doc['titled'];
List rows = (List) params.rows;
List parts = (List) params.parts;
List costs = (List) params.costs;
int mask = rows.size() - 1;
byte[] states = new byte[(int) params.states];
long score = 0;
int matches = 0, missing = 0, exact = 0, foods = 0, centre = ${Centre.none}, nextTitled = 0;
for (int at = 0; at < size; at++) {
  ${NEXT_ENTRY}
  boolean isInTitle = nextTitled < titled.size() && titled.get(nextTitled).longValue() == name;
  if (isInTitle) nextTitled++;
  if (role == ${Role.alternative}) continue;
  ${FIND_ROW}
  int standing = row == null ? ${Standing.lacked} : (int) row.get(1);
  int mark = row == null ? ${NO_MARK} : (int) row.get(2);
  int before = mark == ${NO_MARK} ? 0 : states[mark];
  int now = before | ${SEEN} | (role == ${Role.required} ? ${REQUIRED} : 0) | (isInTitle ? ${IN_TITLE} : 0);
  if (mark != ${NO_MARK}) states[mark] = (byte) now;
  if (standing == ${Standing.picked} && before == 0) exact++;

  int word = name / ${PARTS_IN_A_WORD};
  int part = word < parts.size() ? (int) parts.get(word) >> name % ${PARTS_IN_A_WORD} * ${PART_BITS} & 3 : 0;
  boolean isMissing = standing >= ${Standing.swapped};
  int cost = standing == ${Standing.swapped} ? ${Cost.swap} : part;
  if ((now & ~before & ${REQUIRED}) != 0) {
    if (part == ${Cost.protein}) centre = ${Centre.protein};
    if (part == ${Cost.main} && centre == ${Centre.none}) centre = ${Centre.main};
    if (part != ${Cost.seasoning}) foods++;
    if (isMissing) {
      missing++;
      score -= (int) costs.get(cost);
    }
  }
  int both = ${REQUIRED | IN_TITLE};
  if (isMissing && (now & both) == both && (before & both) != both) score -= (int) params.titleCosts.get(cost);

  for (int place = 3; row != null && place < row.size(); place++) {
    int term = (int) row.get(place);
    if (states[term] == 0) {
      matches++;
      score += (int) params.termValues.get(term);
    }
    if (isInTitle && (states[term] & ${IN_TITLE}) == 0) score += (int) params.titleValues.get(term);
    states[term] = (byte) (states[term] | ${SEEN} | (isInTitle ? ${IN_TITLE} : 0));
  }
}
if (matches == 1) score -= (int) params.loneMatchCost;
if (foods > ${FOODS_IN_A_MEAL}) foods = ${FOODS_IN_A_MEAL};
score += (int) params.shapePoints.get(centre * ${SHAPES_FOR_A_CENTRE} + foods);
score -= (int) params.courseCosts.get((int) doc['course'].value);
List byPartOfWord = (List) params.byPartOfWord;
if (!byPartOfWord.isEmpty()) {
  int own = (int) doc['place'].value;
  if (own >> 5 < byPartOfWord.size() && ((int) byPartOfWord.get(own >> 5) >> (own & 31) & 1) == 1)
    score -= (int) params.partOfWordCost;
}
return (score * ${MISSING_ROOM} - missing) * ${EXACT_ROOM} + exact;`;
