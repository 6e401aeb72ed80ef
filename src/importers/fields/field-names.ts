import { keyOf, keysOf, type DataRecord } from './record.ts';

/** What apps, data sets and cooks call each field, best first. They serve as keys, columns and headings alike. */
const LABELS = {
  title: `name, title, recipe name, recipe title, headline, recipe, dish, dish name, meal, str meal, label, titre, nom, recette, titel,
    rezept, rezeptname, título, nombre, receta, titolo, nome, ricetta, receita, naam, tytuł, nazwa, название,
    العنوان, الاسم, 料理名, タイトル, 菜名`,
  lines: `recipe ingredient, recipe ingredients, ingredient lines, ingredients raw str, ingredients raw, raw ingredients,
    ingredients, ingredient list, ingredients list, list of ingredients, extended ingredients, ingredient,
    recipe ingredient parts, translated ingredients, cleaned ingredients, you will need, you'll need, what you need,
    what you'll need, zutaten, ingredientes, ingredienti, ingrediënten, ingredienser, składniki, suroviny,
    malzemeler, ингредиенты, المكونات, المقادير, مكونات, 材料, 食材, 用料, 재료, 原料, 配料, ingredience, ingrediencie,
    ingredients needed, ingrediente, ingredientai, ainekset, ainesosat, raaka-aineet, hozzávalók, sastojci, sestavine,
    koostisosad, sastāvdaļas, hráefni, osagaiak, cynhwysion, benodigdheden, nodig, dit heb je nodig, wat heb je nodig,
    du behöver, det här behöver du, du trenger, dette trenger du, du skal bruge, det skal du bruge, du brauchst,
    das brauchst du, man nehme, il vous faut, ce qu'il vous faut, інгредієнти, продукты, продукти, состав, съставки,
    необходими продукти, састојци, υλικά, συστατικά, מצרכים, מרכיבים, רכיבים, مواد لازم, اجزاء, सामग्री, উপকরণ, ส่วนผสม,
    วัตถุดิบ, nguyên liệu, bahan, bahan-bahan, mga sangkap, viungo`,
  steps: `recipe instructions, recipe directions, str instructions, analyzed instructions, instructions, directions, steps, method, instruction, direction, cooking directions,
    cooking instructions, preparation steps, translated instructions, procedure, preparation, how to make it,
    étapes, méthode, zubereitung, anleitung, preparación, elaboración, instrucciones, pasos, preparazione,
    procedimento, istruzioni, modo de preparo, preparo, preparação, bereiding, bereidingswijze, przygotowanie,
    sposób przygotowania, wykonanie, postup, приготовление, الطريقة, طريقة التحضير, طريقة العمل, التحضير, الخطوات,
    作り方, 手順, 做法, 步骤, 만드는 법, 操作, 步驟, 作法, 制作方法, 만드는 방법, 조리법, 조리 순서, what to do, how to make,
    how to, réalisation, marche à suivre, so geht's, so wird's gemacht, modo de preparación, procedimiento,
    modo de fazer, instruções, werkwijze, instructies, aan de slag, gör så här, så här gör du, tillagning,
    instruktioner, fremgangsmåde, sådan gør du, fremgangsmåte, framgangsmåte, slik gjør du, ohje, ohjeet, valmistus,
    valmistusohje, elkészítés, elkészítése, postup přípravy, příprava, priprema, mod de preparare, preparare,
    gaminimas, valmistamine, aðferð, yapılışı, hazırlanışı, способ приготовления, приготування, начин на приготвяне,
    εκτέλεση, οδηγίες, אופן ההכנה, הוראות הכנה, طرز تهیه, ترکیب, zo maak je het, विधि, วิธีทำ, cách làm, cara membuat, langkah`,
  description:
    'description, summary, desc, introduction, intro, beschreibung, descripción, descrizione, opis',
  totalTime: `total time, total minutes, total time minutes, total time in mins, total time mins, time required, time,
    minutes, duration, ready in, ready in minutes, time minutes, time min, total, temps total, temps, durée, gesamtzeit,
    zeit, dauer, tiempo total, tiempo, tempo totale, tempo, czas, الوقت, 調理時間, 所要時間, 時間`,
  prepTime: `prep time, preparation time, prep, prep minutes, prep time minutes, prep time in mins, prep time mins,
    time prep, working time, active time, temps de préparation, arbeitszeit, vorbereitungszeit, zubereitungszeit,
    tiempo de preparación, tempo di preparazione, tempo de preparo, czas przygotowania, وقت التحضير`,
  cookTime: `cook time, cooking time, perform time, cook, cook minutes, cook time minutes, cook time in mins,
    cook time mins, time cook, bake time, baking time, temps de cuisson, cuisson, kochzeit, backzeit,
    tiempo de cocción, tempo di cottura, cottura, czas gotowania, وقت الطهي`,
  waitTime: `wait time, waiting time, inactive time, rest time, resting time, chill time, additional time,
    temps de repos, ruhezeit`,
  servings: `recipe servings, servings, serves, recipe yield, yield, yields, portions, serving, number of servings, makes,
    quantity, personnes, portionen, personen, raciones, porciones, porzioni, porções, porties, porcje, الحصص, 分量, 人数`,
  rating:
    'aggregate rating, rating, aggregated rating, average rating, avg rating, stars, ratings, bewertung',
  url: `url, source url, org url, original url, recipe url, canonical url, link, source link, source, str source, recipe source, website,
    main entity of page, lien, quelle, fuente, fonte, źródło`,
  image:
    'image url, image, images, photo url, original picture, picture, pictures, photo, str meal thumb, img src, thumbnail url',
  author: 'author, author name, source author, creator, auteur, autor, autore',
  language: 'in language, language, lang, locale',
  nutrition: 'nutrition, nutritional info, nutrition info, nutrition facts, nutrients',
  course: 'course, courses',
  category: `recipe category, recipe categories, category, categories, str category, meal type, dish type,
    dish types, catégorie, kategorie, kategorien, categoría, kategoria, التصنيف, カテゴリ`,
  cuisine: 'recipe cuisine, cuisine, cuisines, str area, küche, cocina, cucina, kuchnia, المطبخ',
  tags: 'tags, tag, keywords, str tags, labels, mots-clés, schlagwörter, etiquetas, tagi, الوسوم, タグ',
  uuid: 'uuid, uid, recipe uuid, recipe id, id, identifier',
};

export type Field = keyof typeof LABELS;

const FIELDS = new Map(
  Object.entries(LABELS).flatMap(([field, labels]) =>
    keysOf(labels.replace(/\s+/g, ' ')).map((key, rank) => [key, { field: field as Field, rank }] as const),
  ),
);

export function fieldOf(label: string): Field | undefined {
  return FIELDS.get(keyOf(label))?.field;
}

export function hasField(record: DataRecord, field: Field): boolean {
  return Object.keys(record).some((label) => fieldOf(label) === field);
}

/** A record's values by field, best first, since the best-named one may prove unreadable. */
export function valuesByField(record: DataRecord): Partial<Record<Field, unknown[]>> {
  const known = Object.entries(record).flatMap(([label, value]) => {
    const entry = FIELDS.get(keyOf(label));
    return entry ? [{ ...entry, value: withUnit(value, label) }] : [];
  });
  const values: Partial<Record<Field, unknown[]>> = {};
  for (const { field, value } of known.sort((a, b) => a.rank - b.rank)) (values[field] ??= []).push(value);
  return values;
}

/** A bare number under "Time (hours)" is not minutes. */
function withUnit(value: unknown, label: string): unknown {
  const unit = /[([](h|hrs?|hours?|s|secs?|seconds)[)\]]/i.exec(label)?.[1];
  return unit && typeof value !== 'object' && /^[\d.,]+$/.test(String(value))
    ? `${String(value)} ${unit}`
    : value;
}
