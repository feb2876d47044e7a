import { casualtyKind } from '../../../shared/casualties/casualty';
import { sightingKind } from '../../../shared/exercises/sighting';
import { hurt, inject, north, scenarioWith, withWorld } from '../../support/exercise-world';

/** Refused until `exerciseChains` has made the record an exercise. */
export const exerciseCommands = ({ pick }) => ({
  'exercise.setClock': { phase: pick(['running', 'paused']), speed: 2 },
  'exercise.hold': { injectId: 'news' },
  'exercise.judge': { injectId: 'news', isAnswered: true },
  'exercise.observe': { text: 'Calm' },
  'inject.read': { injectId: 'news' },
});

export function exerciseChains(desk) {
  const expected = { action: 'note-logged', withinMinutes: 5 };
  const point = north(-400);
  const injects = [
    inject('news', 'message', { expected }),
    hurt(8, { red: 1 }, { point, triagedBy: 'crews' }),
  ];
  const world = withWorld(desk, scenarioWith(injects));
  const commands = exerciseCommands({ pick: ([first]) => first });
  for (const type of ['exercise.setClock', 'exercise.hold', 'exercise.observe'])
    world.run(type, commands[type]);
  world.fire('news');
  for (const type of ['inject.read', 'exercise.judge']) world.run(type, commands[type]);
  world.run('log.add', { text: 'Heard' });
  const incidentId = world.run('incident.open', { hazard: 'flood', ...point }).id;
  world.run('station.add', { code: 'H-287', name: 'پایگاه', ...point });
  world.run('unit.add', { code: 'H-2873' });
  world.run('unit.send', { code: 'H-2873', incidentId });
  world.to(20);
  const [{ id: casualtyId }] = desk.state.where(casualtyKind, 'tag', desk.state.all(sightingKind)[0].tag);
  const hospitalId = world.run('hospital.add', { name: 'تمرین', ...point }).id;
  world.run('casualty.setWhereabouts', { casualtyId, status: 'at-hospital', hospitalId });
  world.to(360);
}
