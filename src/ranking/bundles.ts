import { Role, ROLE_COUNT, type IndexColumns } from './index-columns.ts';
import type { PackedLists } from './packed-lists.ts';

/**
 * A bundle is what one recipe holds of one family: "egg yolk and egg white", or just "onion". An ordinary term
 * serves for one family only, so every figure of a recipe is a plain sum over its bundles, and a search can add up
 * postings without ever checking whether it has counted a term already. Alternatives are never ranked, and stand
 * alone.
 *
 * A group such as "meat" spans families, so it has two bundles of its own, which have no members. A recipe that
 * holds something of the group is in one of them: see `groupBundle`.
 */
export interface Bundles {
  ofRecipe: PackedLists;
  /** Each bundle's members, as `toMember` numbers them. */
  members: PackedLists;
}

/** How the stored names of a catalogue relate, by today's vocabulary. */
export interface Relations {
  /** By a column's name. */
  ingredientOf: Uint32Array;
  /** By ingredient. */
  familyOf: Uint32Array;
  /** By ingredient, the numbers of the groups that serve for it. */
  groupsOf: number[][];
  groupCount: number;
}

/** So many numbers stand for one ingredient: each role, in the title or not. */
export const MEMBERS_PER_INGREDIENT = ROLE_COUNT * 2;

export function toMember(ingredient: number, role: number, isInTitle: boolean): number {
  return ingredient * MEMBERS_PER_INGREDIENT + role * 2 + Number(isInTitle);
}

export const ingredientOfMember = (member: number): number => Math.floor(member / MEMBERS_PER_INGREDIENT);
export const roleOfMember = (member: number): number => (member % MEMBERS_PER_INGREDIENT) >> 1;
export const isMemberInTitle = (member: number): boolean => member % 2 === 1;

/** The first bundles are the groups'. */
export function groupBundle(group: number, isInTitle: boolean): number {
  return group * 2 + Number(isInTitle);
}

/** Ascending, and each ingredient once. */
function membersOf(columns: IndexColumns, recipe: number, ingredientOf: Uint32Array): number[] {
  const stored: number[] = [];
  for (let at = columns.starts[recipe]!; at < columns.starts[recipe + 1]!; at++) {
    const entry = columns.entries[at]!;
    const ingredient = ingredientOf[Math.floor(entry / ROLE_COUNT)]!;
    stored.push(toMember(ingredient, entry % ROLE_COUNT, columns.inTitle[at] === 1));
  }

  const members: number[] = [];
  for (const member of stored.sort((a, b) => a - b)) {
    const previous = members.at(-1);
    // Two stored names can be one ingredient. The sort put its strongest role first, and either may be in the title.
    if (previous === undefined || ingredientOfMember(previous) !== ingredientOfMember(member))
      members.push(member);
    else if (isMemberInTitle(member)) members[members.length - 1] = previous | 1;
  }
  return members;
}

export function toBundles(columns: IndexColumns, relations: Relations): Bundles {
  const { ingredientOf, familyOf, groupsOf, groupCount } = relations;
  const recipeCount = columns.starts.length - 1;
  const starts = new Uint32Array(recipeCount + 1);
  const items: number[] = [];
  const numbers = new Map<number | string, number>();
  const memberStarts = new Array<number>(groupBundle(groupCount, false) + 1).fill(0);
  const members: number[] = [];
  /** For each group, the last recipe whose title named a member. */
  const lastInTitleOf = new Int32Array(groupCount).fill(-1);

  const intern = (own: number[]): number => {
    const key = own.length === 1 ? own[0]! : own.join();
    let bundle = numbers.get(key);
    if (bundle === undefined) {
      bundle = memberStarts.length - 1;
      numbers.set(key, bundle);
      members.push(...own);
      memberStarts.push(members.length);
    }
    return bundle;
  };

  for (let recipe = 0; recipe < recipeCount; recipe++) {
    const byFamily = new Map<number, number[]>();
    const groups: number[] = [];
    for (const member of membersOf(columns, recipe, ingredientOf)) {
      const ingredient = ingredientOfMember(member);
      const isRanked = roleOfMember(member) !== Role.alternative;
      const family = isRanked ? familyOf[ingredient]! : -1 - ingredient;
      const siblings = byFamily.get(family);
      if (siblings) siblings.push(member);
      else byFamily.set(family, [member]);
      if (!isRanked) continue;
      for (const group of groupsOf[ingredient]!) {
        if (!groups.includes(group)) groups.push(group);
        if (isMemberInTitle(member)) lastInTitleOf[group] = recipe;
      }
    }
    for (const siblings of byFamily.values()) items.push(intern(siblings));
    for (const group of groups) items.push(groupBundle(group, lastInTitleOf[group] === recipe));
    starts[recipe + 1] = items.length;
  }

  return {
    ofRecipe: { starts, items: Uint32Array.from(items) },
    members: { starts: Uint32Array.from(memberStarts), items: Uint32Array.from(members) },
  };
}
