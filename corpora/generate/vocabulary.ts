/** The words of the English stand-in: common real ones, then made-up ones that are spelled like them. */
import { seededRandom } from "../random.js";
import { Dice } from "./dice.js";

/** Roughly by frequency. */
const COMMON =
  `the of and to a in that is was he for it with as his on be at by i this had not are but from or
have an they which one you were her all she there would their we him been has when who will more no if out so
said what up its about into than them can only other new some could time these two may then do first any my now
such like our over man me even most made after also did many before must through back years where much your way
well down should because each just those people how too little state good very make world still own see men work
long get here between both life being under never day same another know while last might us great old year off
come since against go came right used take three`.split(/\s+/);

/** Ordinary longer words, whose letter triples are the model for made-up words. */
const SPELLING =
  `himself house during without again place around however home small found thought went part general
high upon school every united left number course until always away something fact though water less public
think almost hand enough took head government system better told nothing night called eyes find going look asked
later point program business group toward young days room president side social given present several order
national possible rather second face among form important often things looking early white case become large
need children within felt along church power development light seemed family interest members mind country
others turned although open service certain kind problem began different door help sense means whole matter
perhaps itself times human line above name example action company local shown whether history gave either today
quite taken anything having death experience body words half really field already information together college
shall money period held keep probably behind question making office brought special major problems federal
moment study available known result street economic position reason change south board individual society
community court future wife center common policy necessary following front girl clear voice provide education
political effect students military morning century evidence various believe surface leave nature black private
pressure value americans subject religious conditions increased nations situation received expected returned
walked recognize judgment character produced committee relations described considered building material
particular industry complete approach property simply directly carried purposes countries citizens`.split(
    /\s+/,
  );

export const LONGEST_WORD = 14;
const EDGE = " ";

/** `count` distinct words, the most frequent first. They are the same for every seed. */
export function vocabulary(count: number): string[] {
  const followers = new Map<string, string>();
  for (const word of [...COMMON, ...SPELLING]) {
    const padded = EDGE + EDGE + word + EDGE;
    for (let i = 2; i < padded.length; i++) {
      for (const context of [padded.slice(i - 2, i), padded[i - 1]]) {
        followers.set(context, (followers.get(context) ?? "") + padded[i]);
      }
    }
  }
  const dice = new Dice(seededRandom("vocabulary"));
  const words = new Set([...COMMON, ...SPELLING]);
  while (words.size < count) {
    let word = EDGE + EDGE;
    do {
      // Forgetting a letter now and then makes triples that the model has not seen.
      const known = dice.below(8) === 0 ? undefined : followers.get(word.slice(-2));
      word += dice.pick(known ?? (followers.get(word.slice(-1)) as string));
    } while (!word.endsWith(EDGE));
    word = word.trim();
    if (word.length >= 4 && word.length <= LONGEST_WORD) words.add(word);
  }
  return [...words];
}
