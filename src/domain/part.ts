/** How much of a dish an ingredient usually is: salmon is main, onion supporting, and paprika a seasoning. */
export const PARTS = ['main', 'supporting', 'seasoning'] as const;
export type Part = (typeof PARTS)[number];
