import type { LineWords } from './line-words.ts';

/** A plural, a diminutive or an adjective's -e. */
const DUTCH_SUFFIX = '(?:(?<![aeou])ens?|(?<![aeiou])e|(?<=el|er|en|oon)tjes?|(?<!i)jes?|s)';
/** Dutch respells a word before a suffix, so the letters that come and go are dropped too. */
const DUTCH_ENDING = new RegExp(
  [
    // "Tomaat" and "tomaten".
    `(?<=([aeou]))\\1(?=[^aeiou]${DUTCH_SUFFIX}?$)`,
    // "Sjalot" and "sjalotten".
    `(?<=.([^aeiou]))\\2(?:ens?|e|etjes?)$`,
    // "Olijf" and "olijven", "kers" and "kersen".
    `(?<=...)(?:ss?|[zfv])?${DUTCH_SUFFIX}?$`,
  ].join('|'),
  'g',
);

/** A language that is not listed is read by its names alone. */
export const LOCAL_WORDS: Record<string, LineWords> = {
  es: {
    headFirst: true,
    ending: /(?<=...)(?:es|s|e)$/,
    describing: /^.{2,}(?:[ai]d[oa]s?|mente)$/,
    descriptors: `
      un una unos unas poco poca algo grande pequeño pequeña mediano mediana fresco fresca maduro madura frío fría caliente
      tibio tibia fino fina grueso gruesa entero entera crudo cruda buen bueno buena muy bien recién medio media
      gusto opcional extra virgen natural casero casera blando blanda raso rasa aproximadamente
    `,
    forms:
      'filete hoja trozo rodaja ramita rama diente zumo jugo ralladura piel cáscara lomo tira dado cubo hebra pulpa nuez',
    linkers: 'de del el la los las',
    and: 'y e más',
    or: 'o u',
    with: 'con en',
    example: 'como tipo preferiblemente',
    remark: 'para al a sin si según por',
    imitation: 'vegano vegana vegetal vegetariano vegetariana',
    optional: /\bopcional(?:es|mente)?\b|\bsi (?:se )?(?:desea|quiere)s?\b/,
    heading: /^(?:para |ingredientes$)/,
  },
  fr: {
    headFirst: true,
    ending: /(?<=..)[sx]$/,
    describing: /^.{3,}(?:ees?|ement)$/,
    descriptors: `
      un une peu quelque gros grosse grand grande petit petite moyen moyenne beau bel belle bon bonne frais fraîche mûr mûre
      froid froide chaud chaude tiède mou fondu fondue fin fine entier entière cru crue cuit cuite haché râpé émincé coupé pelé
      battu moulu ramolli très bien demi demie environ facultatif facultative bio extra vierge nature doux
      ras rase bombé bombée
    `,
    forms:
      'filet pavé dos feuille morceau tranche rondelle brin branche gousse jus zeste noix noisette dé cube pointe tour tablette rouleau boule',
    linkers: 'de d du des le la les l',
    and: 'et plus',
    or: 'ou',
    with: 'avec à au aux dans',
    example: 'comme type',
    remark: 'pour en sans si selon',
    imitation: 'végétal végétale végétaux végan végane végétarien végétarienne',
    optional:
      /\bfacultati(?:f|ve)s?\b|\boptionnel(?:le)?s?\b|\ben option\b|\bsi (?:desire|vous (?:le )?souhaitez)\b/,
    heading: /^(?:pour |ingredients$)/,
  },
  de: {
    headFirst: false,
    ending: /(?<=...)(?:e[nrsm]?|n|s)$|(?<=^ei)er$/,
    describing: /^(?:ge|zer|ver|ent|abge|ausge|einge|fein|grob).{3,}(?:t|en)(?:e[nrsm]?)?$/,
    descriptors: `
      ein eine etwas einige wenig paar viel groß klein mittelgroß frisch reif kalt warm lauwarm heiß weich flüssig fein grob
      dünn dick ganz roh gut sehr halb ca etwa optional evtl eventuell bio tk extra nativ mager unbehandelt zimmerwarm größe type typ
    `,
    qualities: 'rot grün gelb weiß schwarz braun süß scharf',
    forms:
      'filet blatt blätter blättchen stück scheibe zweig zehe saft schale abrieb würfel streifen stange knolle röschen pulver',
    linkers: 'der die das dem den von vom einer eines',
    and: 'und sowie plus',
    or: 'oder bzw alternativ',
    with: 'mit in im',
    example: 'wie',
    remark: 'für zum zur zu nach ohne aus als wenn',
    imitation: 'vegan vegetarisch pflanzlich',
    optional: /\boptional\b|\bnach (?:belieben|wunsch)\b|\bevtl\b|\beventuell\b|\bwer mag\b/,
    heading: /^(?:fur (?:den|die|das) |zutaten$|ausserdem$)/,
  },
  it: {
    headFirst: true,
    ending: /(?<=..[cg])h[ei]$|(?<=...)i?[aeio]$/,
    describing: /^.{3,}(?:at[aeio]|mente)$/,
    descriptors: `
      un uno una po poco qualche grande grosso piccolo medio fresco maturo freddo caldo tiepido morbido fuso fino fine
      intero crudo cotto buon bel molto ben mezzo circa qb quanto basta facoltativo extra vergine raso colmo
    `,
    forms:
      'filetto trancio foglia fogliolina pezzo fetta fettina rametto spicchio succo scorza buccia noce filo cubetto polpa',
    linkers: 'di d del della dell dello dei delle il lo la le l i gli',
    and: 'e ed più',
    or: 'o oppure',
    with: 'con in al alla all allo ai alle',
    example: 'come tipo',
    remark: 'per a da senza se',
    imitation: 'vegano vegetale vegetariano',
    optional: /\bfacoltativ[aeio]\b|\bopzional[ei]\b|\bse (?:piace|gradit[ao])\b/,
    heading: /^(?:per |ingredienti$)/,
  },
  nl: {
    headFirst: false,
    ending: DUTCH_ENDING,
    // Some foods start as a participle does: "gehakt", "gevogelte", "geitenbout".
    describing:
      /^(?:fijn|grof|klein|vers|hard|zacht|af|uit|in|op|los|voor|on|door|(?!gehakt(?!e$)|ge(?:vogelte|it|mber|latine|rst)))ge.{3,}(?:[dt]e?|en)$|^(?:ont|ver).{3,}[dt]e?$/,
    descriptors: `
      een wat beetje paar enkele weinig veel groot klein middelgroot flink ruim vers rijp koud ijskoud warm lauw lauwwarm heet
      kokend zacht hard vloeibaar fijn grof dun dik heel rauw gaar goed zeer erg half ca circa ongeveer optioneel eventueel evt
      biologisch bio diepvries bevroren extra vierge mager vol naturel stevig mild jong oud droog mooi liefst panklaar ongezoet
      kamertemperatuur maat vrij uitloop scharrel licht glutenvrij zuivelvrij lactosevrij
    `,
    qualities: 'rood groen geel wit zwart bruin blauw zoet zuur pittig wild',
    forms: `
      filet blad bladeren blaadje stuk plak schijf snee tak teen sap schil rasp zeste blokje reepje ring partje stengel knol
      roosje poeder bol vel rol moot snipper merg zaadje
    `,
    linkers: 'de het van',
    // An ampersand is read as the English word.
    and: 'en plus and',
    or: 'of ofwel',
    with: 'met in op',
    example: 'zoals bijvoorbeeld bijv bv',
    remark: 'voor om naar zonder uit als indien ter per',
    imitation: 'vegan veganistisch vegetarisch vega plantaardig',
    optional:
      /\boptione(?:el|le)\b|\beventue(?:el|le)\b|\bevt\b|\bnaar wens\b|\bdesgewenst\b|\bindien gewenst\b|\bfacultatief\b/,
    heading: /^(?:voor (?:de|het) |ingredienten$|benodigdheden$|verder(?: nodig)?$)/,
  },
  pl: {
    headFirst: true,
    ending: /(?<=...)(?:ami|ach|ego|ych|ich|iej|ow|ej|ek|k[aieu]|i?[aeiouy])$/,
    descriptors: 'duży mały średni świeży posiekany starty ciepły zimny trochę kilka około opcjonalnie',
    qualities: 'biały czarny czerwony zielony żółty brązowy słodki ostry',
    forms: 'filet liść ząbek plaster kawałek',
    linkers: 'z ze',
    and: 'i oraz',
    or: 'lub albo',
    with: 'w',
    remark: 'do na bez dla',
    imitation: 'wegański roślinny',
    optional: /\bopcjonaln/,
  },
  ar: {
    headFirst: true,
    ending: /^ال(?=..)/,
    linkers: 'من',
    and: 'و',
    or: 'أو',
    remark: 'بدون حسب',
    imitation: 'نباتي نباتية',
    optional: /اختياري/,
  },
  ja: {
    headFirst: false,
    descriptors: '少々 適量 適宜 お好みで',
    linkers: 'の',
    and: 'と',
    or: 'または',
    optional: /お好みで|あれば/,
  },
};
