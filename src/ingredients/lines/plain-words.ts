// The English words that leave a food what it is. The line parser passes over these and many more, since it must make
// something of every line. A typed term is never guessed at, so only these may be dropped from one.

/** Amount, size, state, preparation and grade. */
export const PLAIN_DESCRIPTORS = `
  a an the some few several couple of half quarter dozen one two three four five six seven eight nine ten twelve x
  large small medium med lg sm big little tiny mini jumbo giant thick thin fine coarse extra super very whole heaping level
  fresh frozen canned tinned jarred bottled packaged boxed bagged dried dry raw uncooked cooked precooked pre leftover
  ripe overripe unripe stale cold warm lukewarm chilled thawed defrosted soft softened melted hard firm
  boiled steamed baked roasted grilled toasted poached blanched wilted boiling
  chopped diced sliced minced grated shredded crushed cubed ground cracked crumbled flaked slivered mashed pureed torn cut
  halved quartered beaten whisked sifted squeezed peeled unpeeled pitted stoned cored seeded deseeded hulled shelled
  trimmed washed rinsed drained soaked deveined skinned boned boneless skinless seedless packed
  finely roughly coarsely thinly thickly freshly lightly
  organic natural pure real plain regular homemade good quality unwaxed pasteurized pasteurised farmed virgin
  lean light lite lowfat nonfat percent unsalted unsweetened sweetened unsmoked uncured unbleached unflavored unflavoured
  mature aged vintage mild sharp strong smooth creamy crunchy chunky runny crusty floury assorted mixed
`;

export const PLAIN_QUALITIES = 'baby wild smoked salted';

/** Plain only together: "fat" and "salt" are foods, and "free" mostly negates one. */
export const PLAIN_PHRASES = `
  low fat, lower fat, reduced fat, half fat, full fat, non fat, fat free, part skim, low moisture,
  low sodium, lower sodium, reduced sodium, low salt, reduced salt,
  free range, cage free, grass fed, corn fed, wild caught, bone in, skin on, shell on,
  day old, left over, store bought, shop bought, ready made, ready rolled, home made, room temperature, juice of, zest of
`;

/** A red apple is an apple, but white chocolate and brown rice are bought apart. */
export const COLOURS = 'red green yellow white brown purple';

/** These go before a food. After one they may name another, as in "cheese balls" and "crab sticks". */
export const CONTAINERS = `
  can tin jar bottle package packet pack bag box carton container tub pot envelope sachet tube loaf block bar ball
  bunch handful bit knob sheet stick
`;

/** These go on either side: "slices of ham", "ham slices". */
export const PIECES = `
  piece slice chunk cube strip wedge segment half quarter fillet filet floret spear sprig stalk head bulb kernel
  rasher link
`;

/** Of meat and fish only: a cauliflower steak is a dish. */
export const CUTS_OF_FLESH = `
  steak cutlet escalope medallion chop loin tenderloin breast thigh leg wing shoulder shank joint roast tail meat
`;
