import type { Course } from '../../domain/course.ts';

/** A dish whose course depends on what is in it: crab cakes are no dessert, and carrot cake is. */
export interface DishKind {
  sweet: Course;
  /** Savoury, with meat, fish or pulses. */
  hearty: Course;
  /** Savoury, without them. */
  plain: Course;
  /** Sweet, but named after a vegetable. Without it, as `sweet`. */
  sweetVegetable?: Course;
  /** What a cook means by its name alone, if only one of these. */
  meant?: Course;
}

const always = (course: Course): DishKind => ({ sweet: course, hearty: course, plain: course });

/**
 * What titles call dishes. English comes first; the rest are the commonest names in the app's other languages. Plurals
 * and accents need no entry.
 */
export const DISH_WORDS: [DishKind, string][] = [
  [
    { sweet: 'dessert', hearty: 'main', plain: 'main', meant: 'main' },
    `pizza, lasagne, lasagna, pasta, spaghetti, linguine, fettuccine, penne, rigatoni, tagliatelle, pappardelle, ziti,
     orecchiette, bucatini, farfalle, fusilli, macaroni, mac, ravioli, tortellini, cannelloni, manicotti, gnocchi,
     noodle, lo mein, chow mein, pad thai, udon, soba, carbonara, bolognese, alfredo, risotto, paella, biryani,
     jambalaya, fried rice, curry, masala, korma, vindaloo, dal, dhal, tagine, stew, chili, chilli, goulash,
     stroganoff, ragout, fricassee, cassoulet, ratatouille, shakshuka, shakshouka, adobo, cacciatore, pulao, okonomiyaki, croque, rarebit,
     tartiflette, spanish tortilla, moussaka, parmigiana, eggplant parmesan, stir fry, burger, hamburger, cheeseburger,
     panini, hero, hoagie, sub, melt, sloppy joe, hot dog, corn dog, slider, wrap, taco, burrito, enchilada, quesadilla, fajita, tostada,
     chimichanga, tamale, calzone, stromboli, quiche, pot pie, shepherds pie, cottage pie, meatloaf, meat loaf,
     pierogi, falafel, sushi, bowl, dinner, supper, hotdish, stuffed pepper, stuffed bell pepper, paneer, lunch, stuffed shell, cabbage roll, grilled cheese,
     eintopf, auflauf, gulasch, stamppot, schotel, guiso, estofado, カレー, 丼, 炒め, 焼きそば, パスタ`,
  ],
  [
    { sweet: 'dessert', hearty: 'main', plain: 'side', sweetVegetable: 'side' },
    'casserole, bake, gratin, souffle, kugel, ring',
  ],
  [{ sweet: 'dessert', hearty: 'main', plain: 'side', sweetVegetable: 'side', meant: 'dessert' }, 'pudding'],
  [{ sweet: 'dessert', hearty: 'main', plain: 'side', meant: 'dessert' }, 'cake, crumble, crisp, cobbler'],
  [{ sweet: 'dessert', hearty: 'side', plain: 'side', meant: 'dessert' }, 'cheesecake, mousse, custard'],
  [
    { sweet: 'dessert', hearty: 'main', plain: 'side' },
    `patty, pilaf, skewer, kabob, kebab, dumpling, hash,
     roulade, timbale, mold, mould, surprise, delight, supreme, medley`,
  ],
  [
    { sweet: 'dessert', hearty: 'main', plain: 'main' },
    'pie, tart, galette, turnover, pasty, strudel, empanada, pocket, flan, torta, tarte, tarta, kuchen, taart',
  ],
  [
    { sweet: 'dessert', hearty: 'side', plain: 'side' },
    `appetizer, canape, bite, ball, popper, puff, pinwheel, roll up, rollup, egg roll, spring roll, summer roll, wonton,
     potsticker, samosa, fritter, croquette, crostini, bruschetta, nacho, chip, tartlet, cup, square, bar, stick,
     straw, snack, fondue, terrine, pate, ceviche, tartare, carpaccio, jerky, popcorn, nut, pecan, walnut,
     almond, latke, hush puppy, twist, mix, toast, aspic`,
  ],
  [
    always('main'),
    'sandwich, fish and chips, fish stick, chilaquiles, rollatini, stuffed eggplant, rib, chop, steak, cutlet, fillet, filet, tenderloin, loin, brisket, shank, breast, thigh, drumstick',
  ],
  [
    always('side'),
    `side, side dish, stuffing, deviled egg, devilled egg, potato pancake, potato skin, baked bean, refried bean,
     stuffed mushroom, onion ring, garlic bread, snack mix, party mix, trail mix, chex mix, shrimp cocktail, prawn cocktail,
     yorkshire pudding, corn pudding, sweet potato casserole, yam, candied sweet potato, succotash, antipasto, cheese ball, wing, rangoon, satay, taquito, pot sticker, scotch egg, pickled egg, smokies, calamari, gravlax,
     crouton, spoon bread, kale chip, potato fries, tea sandwich, finger sandwich,
     beilage`,
  ],
  [
    always('soup'),
    `soup, chowder, bisque, gumbo, gazpacho, minestrone, borscht, consomme, bouillabaisse, cioppino, vichyssoise, pho,
     ramen, pozole, posole, menudo, laksa, mulligatawny, avgolemono, fagioli, tom yum, harira, ribollita, sinigang, okroshka, rasam, tom kha, borsht, albondigas,
     potage, pottage, soupe, veloute, suppe, soep, sopa,
     caldo, zuppa, minestra, zupa, barszcz, شوربة, حساء, スープ, 汁`,
  ],
  [
    always('salad'),
    `salad, slaw, coleslaw, tabbouleh, tabouleh, tabouli, panzanella, fattoush, salade, salat, ensalada, insalata, sałatka,
     surówka, سلطة, サラダ`,
  ],
  [
    always('breakfast'),
    `pancake, hotcake, griddle cake, waffle, crepe, blintz, french toast, french toast casserole, french toast bake,
     dutch baby, omelet, omelette, frittata, scramble, scrambled egg, poached egg, baked egg, fried egg, benedict, huevos,
     strata, egg casserole, egg bake, egg muffin, porridge, oatmeal, oat, granola, muesli, cereal, hash brown, smoothie bowl,
     biscuits and gravy, pfannkuchen, pannenkoek, pannenkoeken, naleśniki, パンケーキ`,
  ],
  [
    always('dessert'),
    `dessert, cookie, brownie, blondie, cupcake, shortbread, shortcake, gingerbread, biscotti, macaroon, macaron,
     meringue, snickerdoodle, gingersnap, ginger snap, brandy snap, cake pop, ice cream sandwich, cookie sandwich, madeleine, torte, gateau, sponge, ice cream, gelato, sorbet, sherbet,
     granita, frozen yogurt, popsicle, ice pop, pop, snow cone, cluster, fluff, dacquoise, mandelbrot, sundae, parfait, semifreddo, trifle, tiramisu, pavlova, panna cotta,
     brulee, clafouti, baklava, cannoli, eclair, fudge, candy, toffee, taffy, brittle, bark, praline, bonbon, marzipan,
     nougat, marshmallow, smore, treat, fool, blancmange, charlotte, halwa, fruitcake, caramel corn, bread pudding,
     rice pudding, postre, galleta, helado, bizcocho, glace, keks, plätzchen, koekjes, dolce, crostata, ciasto, sernik, كعكة,
     كيك, ケーキ, クッキー, プリン`,
  ],
  [
    always('baking'),
    `bread, cornbread, flatbread, soda bread, sourdough, baguette, focaccia, ciabatta, brioche, flour tortilla, corn tortilla, challah, bagel, naan,
     roti, chapati, paratha, muffin, scone, popover, croissant, danish, doughnut, donut, beignet, breadstick, cracker,
     pretzel, crumpet, bannock, babka, stollen, panettone, dough, pie crust, pizza crust, pastry, tart shell, pie shell, lefse, cinnamon roll,
     dinner roll, sticky bun, brot, brötchen, pane, chleb, خبز, パン`,
  ],
  [
    { sweet: 'baking', hearty: 'main', plain: 'baking', meant: 'baking' },
    'roll, bun, loaf, biscuit, crust, pita, matzo, matzah, kringle',
  ],
  [
    always('drink'),
    `drink, cocktail, mocktail, smoothie, milkshake, shake, lassi, lemonade, limeade, punch, sangria, margarita, martini,
     mojito, daiquiri, colada, mimosa, bellini, julep, negroni, bloody mary, spritz, spritzer, fizz, cooler, toddy,
     eggnog, nog, hot chocolate, hot cocoa, latte, chai, cappuccino, frappe, frappuccino, elixir, michelada, iced coffee, iced tea, horchata, agua fresca,
     slush, slushie, float, shot, shooter, cordial, liqueur, mulled wine, wassail, kombucha, ginger ale, ginger beer, batido, عصير`,
  ],
  [
    always('sauce'),
    `sauce, gravy, dressing, vinaigrette, dip, salsa, pico de gallo, guacamole, guac, hummus, tapenade, baba ghanoush, spread,
     pesto, chimichurri, aioli, mayonnaise, mayo, ketchup, catsup, tzatziki, raita, relish, chutney, pickle, kimchi, jam,
     jelly, marmalade, preserve, conserve, curd, syrup, coulis, compote, sofrito, frosting, icing, buttercream, ganache, glaze, topping,
     filling, whipped cream, applesauce, hollandaise, bechamel, marinara, remoulade, con queso, cheese fondue, mincemeat, pastry cream, soße, sosse, sugo, confiture,
     صلصة, ソース, たれ`,
  ],
  [
    always('other'),
    `brine, marinade, rub, seasoning, seasoning mix, seasoning blend, spice mix, spice blend, garam masala, curry powder,
     curry paste, baking mix, dressing mix, dip mix, sourdough starter, substitute, extract, stock, roux, slime, soap, ornament, ornament dough,
     potpourri, bird seed, birdseed, cleaner, facial`,
  ],
];

/** As a title's last word these name the dish, and elsewhere a flavour: "Mint tea", but "Tea loaf" and "Beer chicken". */
export const LAST_WORDS: [DishKind, string][] = [
  [
    always('drink'),
    'juice, tea, coffee, mocha, cocoa, cider, beer, wine, soda, water, milk, sour, tonic, rum, gin, vodka, whiskey',
  ],
  [always('sauce'), 'butter, mustard, vinegar, oil, paste'],
  [always('other'), 'powder, spice, blend, salt, starter, batter, crumb, breadcrumb'],
  [always('soup'), 'broth'],
  [{ sweet: 'dessert', hearty: 'main', plain: 'side' }, 'rice, couscous, quinoa, polenta, grits'],
];

/** These name only a dish's shape, and give way to an earlier kind: a "pizza bake" is a pizza. */
export const SHAPES = `bake, casserole, bowl, cup, stick, bite, square, mix, medley, mold, mould, ring, supreme, delight,
  surprise`;

/** These decide wherever they stand in a title, since the rest of it reads like a dish: "Chicken and rice dog food". */
export const NOT_FOOD = `dog food, dog treat, dog biscuit, dog cookie, dog bone, doggie, doggy, for dog, for your dog, cat food,
  cat treat, kitty treat, for cat, pet food, pet treat, puppy treat, pupcake, horse treat, horse cookie, bird food,
  suet cake, hummingbird food, hummingbird nectar, play dough, playdough, play doh, playdoh, play clay, salt dough,
  modeling clay, modelling clay, finger paint, face paint, lotion, body scrub, sugar scrub, face mask,
  bath bomb, bath salt, lip balm, shampoo, ointment, salve, liniment, poultice, furniture polish, cough mixture, cough syrup,
  remedy, cosmetic`;

/** Names that hold one of those, and are food for people. */
export const FOOD_AFTER_ALL = 'hot dog, corn dog, chili dog';
