import { randomUUID } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { packFileSchema } from '../../../shared/protocols/pack-schema';
import { scenarioSchema } from '../../../shared/exercises/scenario';
import { shippedScenarios } from '../../../shared/exercises/shipped';
import { hurt, inject } from '../../support/exercise-world';
import { ownPack } from '../../support/own-pack';
import { cli, json, many, MB, nested, padded, place } from './makers';

const [scenario] = shippedScenarios();
const drill = {
  format: 1,
  id: 'drill',
  title: { en: 'Drill' },
  hazard: 'flood',
  place,
  minutes: 2000,
  injects: [],
};
const checking = (change) => cli(['exercise', 'check'], (size) => json({ ...drill, ...change(size) }));

/** Lengthens each text, up to `longest`, until they have grown by so much in all. */
function lengthen(texts, by, longest) {
  for (const text of texts) {
    const more = Math.min(by, longest - text.en.length);
    text.en += 'a'.repeat(more);
    by -= more;
  }
  if (by !== 0) throw new Error('The texts cannot hold that');
}

function scenarioOfBytes(size) {
  const injects = many(450, (index) => inject(`i${index}`, 'message'));
  const file = scenarioSchema.parse({ ...drill, injects });
  lengthen(
    file.injects.map(({ text }) => text),
    size - Buffer.byteLength(json(file)),
    4000,
  );
  return file;
}

const items = (name, count) => many(count, (index) => ({ id: `${name}${index}`, en: 'a', fa: 'a' }));

function packOfBytes(size) {
  const pack = ownPack({ relay: items('r', 450), opening: items('o', 450) });
  lengthen([...pack.relay, ...pack.opening], size - Buffer.byteLength(json(pack)), 2000);
  return json(pack);
}

/** Ten protocols use 120 shared items each, and one uses a last item that makes up the rest. */
function packSharing(size) {
  const { shared, protocols } = ownPack();
  const [last, ...advice] = items('s', 121);
  const using = (id, used) => ({
    ...{ id, en: id, fa: id, keywords: { en: [], fa: [] } },
    advice: used.map((item) => ({ use: item.id })),
  });
  const pack = ownPack({
    shared: { ...shared, advice: [last, ...advice] },
    protocols: [...protocols, using('last', [last]), ...many(10, (index) => using(`p${index}`, advice))],
  });
  const read = packFileSchema.parse(pack).shared;
  const lengthOf = (list) => list.reduce((sum, item) => sum + json(item).length, 0);
  const rest = size - lengthOf([...read.conditions, read.advice[0]]) - 10 * lengthOf(read.advice.slice(1));
  lengthen(advice, Math.floor(rest / 10), 2000);
  lengthen([last], rest % 10, 2000);
  return json(pack);
}

export const scenarioAndPackCases = [
  [
    'scenario, bytes',
    8 * MB,
    /larger than/,
    cli(['exercise', 'check'], (size) => padded(json(scenario), size)),
  ],
  [
    'scenario, injects',
    500,
    /500/,
    cli(['exercise', 'check'], (size) =>
      json({ ...scenario, injects: many(size, (index) => ({ ...scenario.injects[0], id: `i${index}` })) }),
    ),
  ],
  [
    'pack, bytes',
    8 * MB,
    /larger than/,
    cli(['protocols', '--check'], (size) => padded(json(ownPack()), size)),
  ],
  [
    'pack, levels',
    16,
    /deep/,
    cli(['protocols', '--check'], (size) => `{"format":1,"a":${nested(size - 1)}}`),
  ],
  [
    'pack, list',
    500,
    /500/,
    cli(['protocols', '--check'], (size) => json(ownPack({ flags: many(size, () => 0) }))),
  ],
  ['scenario, bytes without spacing', 1.5 * MB, /larger than 1.5/, checking(scenarioOfBytes)],
  [
    'scenario, objectives',
    50,
    /at most 50/i,
    checking((size) => ({
      objectives: many(size, (index) => ({ id: `o${index}`, text: { en: 'Aim' }, function: 'M1' })),
    })),
  ],
  [
    'scenario, casualties',
    5000,
    /can have 5,000/,
    checking((size) => ({
      injects: [hurt(2500, { red: 1 }), hurt(size - 2500, { red: 1 }, { id: 'more' })],
    })),
  ],
  ['scenario, minutes', 14 * 24 * 60, /at most 20,160/i, checking((minutes) => ({ minutes }))],
  [
    'exercise, minutes in one skip',
    24 * 60,
    /field.tooBig/,
    async (minutes, { send, host }) => {
      const id = randomUUID();
      await send('POST', '/exercises', json({ id, scenario: drill }));
      await (await host()).must({ type: 'exercise.setClock', phase: 'running' }, `/records/exercise-${id}`);
      return send('POST', `/exercises/exercise-${id}/skip`, json({ minutes }));
    },
  ],
  [
    'exercises',
    1000,
    /exercise.tooMany/,
    (size, { send, data }) => {
      many(size - 1, () => mkdirSync(join(data, 'records', `exercise-${randomUUID()}`), { recursive: true }));
      return send('POST', '/exercises', json({ id: randomUUID(), scenario: drill }));
    },
  ],
  ['pack, bytes without spacing', 1.5 * MB, /larger than 1.5/, cli(['protocols', '--check'], packOfBytes)],
  ['pack, shared characters', 2_000_000, /written out/, cli(['protocols', '--check'], packSharing)],
];
