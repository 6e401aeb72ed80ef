import { wordSet } from '../amounts/tokens.ts';

/** The words that tell an amount of food in a method from any other number. */
export interface MethodWords {
  /** They may stand between an amount and its food, and name none. */
  fillers: Set<string>;
  /** They end the words that an amount is of. */
  stops: Set<string>;
  /** A number in front of one is a time, a length or a share. */
  notFoods: Set<string>;
  /** An amount of one is its size. */
  vessels: Set<string>;
  /** They make the amounts of a sentence those for one item, which is no larger in a larger batch. */
  perItem: Set<string>;

  /** They say that an amount is a part of the whole, whatever it is of. */
  parts: Set<string>;
  /** What goes into a dish without being listed. In English, any food of the vocabulary does too. */
  unlisted: Set<string>;
}

type Lists = Partial<Record<keyof MethodWords, string>>;

const LISTS: Record<string, Lists> = {
  en: {
    fillers: `
      of the your remaining other rest more extra additional reserved whole large small medium big fresh hot cold warm
      lukewarm boiling cool soft fine coarse ground beaten frozen cut good plain white black red green yellow brown dark
      light sweet dry raw ripe lean thin thick all purpose free range very cooking optional taste divided`,
    stops: `
      and or to in into on onto over with for at from until then as if by per each among between plus while when so
      that which a an is are will should but before after around through under across off out up down together`,
    notFoods: `
      second seconds sec secs minute minutes min mins hour hours h hr hrs day days week weeks night nights time times
      inch inches cm mm degree degrees percent part parts batch batches addition additions layer layers side sides
      serving servings portion portions people ball balls round rounds wedge wedges half halves`,
    vessels: `
      tin tins pan pans dish dishes bowl bowls pot pots saucepan skillet casserole baker oven cooker mould moulds mold
      molds ramekin ramekins basin tray trays sheet jar jars jug pitcher measure measuring scoop ladle container glass
      glasses mug mugs cup cups crock kettle stockpot capacity`,
    perItem: 'each every per apiece',

    parts:
      'remaining reserve reserving reserved other another further keep keeping save saving aside but back',
    unlisted: 'liquid juice juices fat drippings grease sauce marinade dressing vinaigrette glaze zest',
  },
  es: {
    fillers: 'de del el la los las más grande grandes pequeño pequeña caliente fría tibia',
    stops: 'y e o en con a al para por sobre hasta durante que',
    notFoods: 'segundos minuto minutos min hora horas día días veces cm mm grados partes porciones personas',
    vessels: 'molde moldes olla cazuela sartén fuente bol cuenco recipiente tarro tarros',
    perItem: 'cada',
    parts: 'reserva reservar reserve restantes otros otras',
    unlisted: 'agua caldo salsa sal aceite',
  },
  fr: {
    fillers: "de d' du des le la les l' gros grosse petit petite chaud chaude froid froide tiède",
    stops: 'et ou dans avec à au aux pour par sur puis pendant en',
    notFoods:
      'secondes minute minutes min mn heure heures h jour jours fois cm mm degrés parts portions personnes',
    vessels: 'moule moules casserole cocotte poêle plat saladier bol bocal bocaux ramequin ramequins',
    perItem: 'chaque chacun chacune',
    parts: 'réserver réservez réserve autres',
    unlisted: 'eau bouillon sauce sel huile',
  },
  de: {
    fillers: 'der des den dem die das vom von große kleine heißes heißem kaltes kaltem warmes warmem',
    stops: 'und oder in im ins mit zu zum zur für auf über bis bei unter dann',
    notFoods:
      'sekunden minute minuten min stunde stunden std tag tage mal cm mm grad teile portionen personen',
    vessels: 'form formen kastenform springform auflaufform topf pfanne schüssel bräter gläser',
    perItem: 'jede jeden jedes jeder jeweils je pro',
    parts: 'restlichen restliche übrigen übrige weitere',
    unlisted: 'wasser nudelwasser kochwasser brühe soße sauce salz öl',
  },
  it: {
    fillers: "di d' del della dello dei degli delle dell' il lo la i gli le l' calda fredda tiepida",
    stops: 'e ed o in nel nella con a al alla per su sul sulla fino poi',
    notFoods: 'secondi minuto minuti min ora ore giorno giorni volte cm mm gradi parti porzioni persone',
    vessels: 'stampo stampi teglia tortiera pentola padella ciotola pirofila vasetti',
    perItem: 'ogni ciascuno ciascuna ognuno ognuna',
    parts: 'restanti rimanenti altri altre',
    unlisted: 'acqua brodo salsa sale olio',
  },
  nl: {
    fillers: 'van de het grote kleine heet warm koud kokend',
    stops: 'en of in met aan voor op over tot door bij toe',
    notFoods: 'seconden minuut minuten min uur dag dagen keer cm mm graden delen porties personen',
    vessels: 'vorm bakvorm cakevorm springvorm ovenschaal schaal pan kom potten',
    perItem: 'elk elke ieder iedere per',
    parts: 'resterende overige bewaar',
    unlisted: 'water kookvocht bouillon saus zout olie',
  },
  pl: {
    fillers: 'duże małe ciepłej zimnej gorącej',
    stops: 'i oraz lub w z ze do na przez aż',
    notFoods:
      'sekund minuta minuty minut min godzina godzinę godziny godzin dni razy cm mm stopni części porcje porcji',
    vessels: 'forma formę formy garnek garnka miska miskę miski patelnię słoik słoiki słoików',
    perItem: 'każdy każda każde każdego każdej każdą każdym',
    parts: 'pozostałe pozostałą pozostały',
    unlisted: 'woda wodę wody bulionu sosu',
  },
  ar: {
    fillers: 'من',
    stops: 'و أو في مع إلى على حتى ثم لمدة',
    notFoods: 'ثانية دقيقة دقائق ساعة ساعات يوم أيام مرات سم درجة أجزاء',
    vessels: 'قالب صينية قدر مقلاة وعاء',
    perItem: 'كل لكل',
    unlisted: 'ماء مرق',
  },
  ja: { unlisted: '水 湯 だし' },
};

const known = new Map<string, MethodWords>();

/** A language without lists still has its recipe's own ingredient lines to go by. */
export function methodWordsFor(language: string): MethodWords {
  const lists = LISTS[language] ?? {};
  if (!known.has(language)) {
    known.set(language, {
      fillers: wordSet(lists.fillers ?? ''),
      stops: wordSet(lists.stops ?? ''),
      notFoods: wordSet(lists.notFoods ?? ''),
      vessels: wordSet(lists.vessels ?? ''),
      perItem: wordSet(lists.perItem ?? ''),

      parts: wordSet(lists.parts ?? ''),
      unlisted: wordSet(lists.unlisted ?? ''),
    });
  }
  return known.get(language)!;
}
