import { Ledger } from '../../shared/record/ledger';
import { Refusal } from '../../shared/record/refusal';
import { seededRandom } from '../../shared/sample/random';
import { busyDay, commandsFor, longChains } from '../shared/record/busy-day';
import { rareTextChains } from './rare-text-chains';
import { textFields } from './text-fields';

export const MARKUP = `=1+1<img src=x>"',&amp;]]>{{name}}`;
/** It ends in an override that is never closed, after an end of an isolate that never began. */
const awkward = (plain) => `${MARKUP}${plain}\u2069\u202eRLO`;
export const AWKWARD = awkward('');

const MOST_ROUNDS = 40;
/** In the first rounds one incident gets some of everything, so that none of its screens is bare. */
const CROWDING_ROUNDS = 3;
const UNDOES = /\.(remove|retire|end|close\w*|cancel|correct|configure|recall|finish)$/;

/** The letters and digits, other than AWKWARD's own, that an override would turn round (UAX #9, X1 to X8). */
export function overridden(text) {
  let [open, turned] = [[], ''];
  for (const char of text.replaceAll('\u202eRLO', '\u202e')) {
    const isolate = open.findLastIndex((mark) => mark >= '\u2066');
    if (char === '\n') open = [];
    else if (char === '\u2069') open = isolate < 0 ? open : open.slice(0, isolate);
    else if (char === '\u202c') open = isolate === open.length - 1 ? open : open.slice(0, -1);
    else if (/[\u202a-\u202e\u2066-\u2068]/.test(char)) open.push(char);
    else if (open.includes('\u202e') && /[\p{L}\p{N}]/u.test(char)) turned += char;
  }
  return turned;
}

/** Each place in a command that a field's path names, and what it holds. */
function placesOf(value, [key, ...rest], keys = []) {
  if (key === undefined) return typeof (value ?? '') === 'string' ? [{ keys, plain: value }] : [];
  return (key === '*' ? Object.keys(value ?? {}) : [key]).flatMap((each) =>
    placesOf(value?.[each], rest, [...keys, each]),
  );
}

const withText = (value, [key, ...rest], text) =>
  key === undefined
    ? text
    : Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
        [key]: withText(value?.[key], rest, text),
      });

/** The same words always become the same text, so that one command still finds what another wrote. */
function textsFor(input) {
  return (textFields.get(input.type) ?? []).flatMap((path) =>
    placesOf(input, path.split('.')).map(({ keys, plain }) => ({
      keys,
      field: `${input.type} ${path}`,
      words: plain || `${input.type} ${keys.at(-1)}`,
      isGiven: Boolean(plain),
    })),
  );
}

const withTexts = (input, texts) =>
  texts.reduce(
    (command, { keys, words }) => withText(command, keys, words.includes(MARKUP) ? words : awkward(words)),
    input,
  );

/** A tag, for one, is stored in capitals and without spaces. */
const squashed = (text) => text.replace(/[\s\p{Cf}]/gu, '').toUpperCase();

/** Until it is undone, every command on any console has awkward text in each field that the rules allow. */
function makeCommandsAwkward(onStored) {
  const { execute } = Ledger.prototype;
  Ledger.prototype.execute = function (plain, ...rest) {
    // The exercise's world names itself as the actor, and types nothing.
    if (rest[1]) return execute.call(this, plain, ...rest);
    const input = { actor: AWKWARD, ...plain };
    const accepts = (texts) => {
      this.write = () => true;
      try {
        return Boolean(execute.call(this, withTexts(input, texts), ...rest));
      } catch (error) {
        if (error instanceof Refusal) return false;
        throw error;
      } finally {
        delete this.write;
      }
    };
    const all = textsFor(input);
    const given = all.filter(({ isGiven }) => isGiven);
    const start = [all, given, []].find(accepts);
    const texts = all.reduce(
      (taken, text) =>
        !start || taken.includes(text) || !accepts([...taken, text]) ? taken : [...taken, text],
      start ?? [],
    );
    const answer = execute.call(this, withTexts(input, texts), ...rest);
    const stored = squashed(JSON.stringify(this.uncommitted.map(({ data }) => data)));
    for (const { field, words } of texts)
      if (stored.includes(squashed(`{{name}}${words.split(MARKUP).at(-1)}`))) onStored(field);
    return answer;
  };
  return () => (Ledger.prototype.execute = execute);
}

/** A busy day in awkward text. `unreached` lists the free-text fields from which none came into the record. */
export function awkwardDay(steps, seed = 7) {
  const unreached = new Set(
    [...textFields].flatMap(([type, paths]) => paths.map((path) => `${type} ${path}`)),
  );
  const undo = makeCommandsAwkward((field) => unreached.delete(field));
  try {
    const random = seededRandom(seed);
    const [desk] = busyDay(random, steps, [0]);
    const incidentId = rareTextChains(desk, AWKWARD);
    for (let round = 0; round < MOST_ROUNDS; round += 1) {
      const wanted = new Set(Array.from(unreached, (field) => field.split(' ')[0]));
      for (const [type, fields] of Object.entries(commandsFor(desk, random))) {
        const isCrowding = round < CROWDING_ROUNDS && textFields.get(type).length > 0 && !UNDOES.test(type);
        if (isCrowding || wanted.has(type))
          desk.refusal(type, 'incidentId' in fields ? { ...fields, incidentId } : fields);
      }
    }
    longChains(desk);
    return { desk, incidentId, unreached: [...unreached] };
  } finally {
    undo();
  }
}
