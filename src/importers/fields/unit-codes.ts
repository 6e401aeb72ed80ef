import { textOf } from './record.ts';

/** The UN/CEFACT common codes that a kitchen has use for. A count has no unit. */
const UNITS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    MGM: 'mg',
    GRM: 'g',
    DJ: 'dag',
    KGM: 'kg',
    ONZ: 'oz',
    LBR: 'lb',
    MLT: 'ml',
    CMQ: 'ml',
    CLT: 'cl',
    DLT: 'dl',
    LTR: 'l',
    G25: 'tsp',
    G24: 'tbsp',
    G21: 'cup',
    OZA: 'fl oz',
    OZI: 'fl oz',
    PT: 'pint',
    PTI: 'pint',
    PTL: 'pint',
    QT: 'quart',
    QTI: 'quart',
    QTL: 'quart',
    GLL: 'gallon',
    GLI: 'gallon',
    CMT: 'cm',
    INH: 'inch',
    DZN: 'dozen',
    C62: '',
    H87: '',
    EA: '',
  }),
);

/** A code that is not known stays as written, since a bare number would read as a count. */
export function unitOfCode(code: unknown): string {
  const text = textOf(code).replace(/^.*[/:#]/, '');
  return UNITS.get(text.toUpperCase()) ?? text;
}
