import { z } from 'zod';
import { CORRECTION } from '../../shared/record/corrections';
import { Ledger } from '../../shared/record/ledger';
import { Refusal } from '../../shared/record/refusal';
import { commandTypes } from '../../shared/registry';
import { seededRandom } from '../../shared/sample/random';
import { busyDay, longChains } from '../shared/record/busy-day';
import { memoryConsole } from './ledger';

export const MARKUP = `=1+1<img src=x>"',&amp;]]>{{name}}`;
/** It ends in an override that is never closed, after an end of an isolate that never began. */
export const AWKWARD = `${MARKUP}\u2069\u202eRLO`;

/** After so many runs of a command, its text fields count as found. */
const MOST_SEARCHES = 4;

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

/** The paths of every string in a value, and of those that its schema has and it leaves out. */
function stringPaths(schema, value, path = []) {
  const shape = schema?.anyOf?.[0] ?? schema;
  if (typeof value === 'string' || (value == null && shape?.type === 'string')) return [path];
  if (typeof value !== 'object' || value === null) return [];
  return Object.keys({ ...shape?.properties, ...value }).flatMap((key) =>
    stringPaths(shape?.properties?.[key] ?? shape?.items, value[key], [...path, key]),
  );
}

const withText = (value, [key, ...rest]) =>
  key === undefined
    ? AWKWARD
    : Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: withText(value[key], rest) });

function withProse(event) {
  const names = ['reason', 'note', 'task', 'outlets'].filter((name) => typeof event.data[name] === 'string');
  return names.reduce((copy, name) => withText(copy, ['data', name]), event);
}

function recordedDay(steps) {
  const inputs = new Map();
  const { execute } = Ledger.prototype;
  Ledger.prototype.execute = function (input, now, ...rest) {
    inputs.set(input.id, { input, now });
    return execute.call(this, input, now, ...rest);
  };
  try {
    const [desk] = busyDay(seededRandom(7), steps, [0]);
    longChains(desk);
    return { events: desk.events(), inputs };
  } finally {
    Ledger.prototype.execute = execute;
  }
}

/** The busy day again, with AWKWARD in every field that the schemas and the rules let it into. */
export function awkwardDay(steps) {
  const { events, inputs } = recordedDay(steps);
  const desk = memoryConsole({ origin: 'desk-0' });
  const { ledger } = desk;
  const [schemas, filled, runs] = [new Map(), new Set(), {}];

  function accepts(input, now) {
    ledger.write = () => true;
    try {
      return Boolean(ledger.execute(input, now));
    } catch (error) {
      if (error instanceof Refusal) return false;
      throw error;
    } finally {
      delete ledger.write;
    }
  }

  function run({ input, now }) {
    const { type } = input;
    const { fields } = commandTypes.get(type);
    const isKnown = (runs[type] = (runs[type] ?? 0) + 1) > MOST_SEARCHES;
    if (!schemas.has(type))
      schemas.set(type, z.toJSONSchema(fields, { io: 'input', unrepresentable: 'any' }));
    let command = { ...input, actor: AWKWARD };
    if (!accepts(command, now)) return false;
    for (const path of stringPaths(schemas.get(type), input)) {
      if (!(path[0] in fields.shape) || /Ids?$/.test(path[0])) continue;
      const name = `${type} ${path.join('.').replace(/\d+/g, '*')}`;
      if (isKnown && !filled.has(name)) continue;
      const tried = withText(command, path);
      if (!fields.shape[path[0]].safeParse(tried[path[0]]).success || !accepts(tried, now)) continue;
      command = tried;
      filled.add(name);
    }
    return ledger.execute(command, now);
  }

  for (const commandId of new Set(events.map((event) => event.commandId))) {
    const own = events.filter((event) => event.commandId === commandId);
    const [{ type, actor, clock }] = own;
    // What no command wrote, or is now refused, is copied so that later commands still find it.
    if (!(inputs.has(commandId) && run(inputs.get(commandId))) && type !== CORRECTION)
      ledger.write(own.map(withProse), { commandId, actor, now: clock[0] });
    ledger.commit();
  }
  return { desk, filled };
}
