import { personKind } from '../../../shared/fleet/person';
import { preparednessLists } from '../../../shared/preparedness/domain';
import { byId } from '../../../shared/record/entities';
import { toInstant } from '../../../shared/text/dates';
import { START } from '../../support/ledger';

export const EXERCISE_RECORD = 'exercise-00000000-0000-4000-8000-000000000001';

export function preparednessCommands({ state }, { pick, whole }) {
  const any = (name) => pick(preparednessLists.find(({ kind }) => kind.name === name).all(state))?.id;
  const word = () => `Item ${whole(1, 9999)}`;
  const day = '2025-03-01';
  const personIds = state.all(personKind).flatMap(({ id, retired }) => (retired ? [] : id));
  const lists = {
    partner: [{ name: word() }, 'role'],
    contact: [{ partnerId: any('partner'), name: word() }, 'position'],
    agreement: [{ partnerId: any('partner'), subject: word(), expiresOn: day }, 'subject'],
    riskSite: [{ name: word() }, 'name'],
    planReview: [{ day, by: word() }, 'changes'],
    workshop: [{ day, title: word() }, 'findings'],
    lesson: [{ text: word(), action: word(), owner: 'Sara', dueAt: toInstant(START) }, 'note'],
    stock: [{ store: 'Main', name: word(), target: 5 }, 'unit'],
    course: [{ title: word(), day, level: 'basic', personIds }, 'organiser'],
    heldExercise: [{ title: word(), day, kind: 'functional', personIds }, 'report'],
  };
  const siteId = any('riskSite');
  const scores = { hazardScore: whole(1, 5), vulnerability: 3, capacity: 2 };
  return {
    ...Object.fromEntries(
      Object.entries(lists).flatMap(([name, [fields, edited]]) => [
        [`${name}.add`, fields],
        [`${name}.edit`, { itemId: any(name), [edited]: word() }],
        [`${name}.remove`, { itemId: any(name) }],
      ]),
    ),
    'risk.rate': { siteId, year: 1402, hazard: pick(['flood', 'fire']), scores },
    'risk.confirm': { siteId, year: 1403 },
    'stock.addTriageBag': { store: 'Main', bags: whole(1, 3) },
    'stock.check': { counts: [{ itemId: any('stock'), quantity: whole(0, 9) }] },
    'training.recordExercise': { record: EXERCISE_RECORD, title: word(), day, kind: 'tabletop', personIds },
  };
}

export function preparednessChains(desk) {
  let count = 10_000;
  const inTurn = {
    pick: (items) => items.toSorted(byId).at(-1),
    whole: (least, most) => (most > 100 ? count++ : least),
  };
  const run = (type) => desk.run(type, preparednessCommands(desk, inTurn)[type]);
  const names = preparednessLists.map(({ kind }) => kind.name);
  for (const name of names) for (const verb of ['add', 'edit']) run(`${name}.${verb}`);
  for (const type of ['risk.rate', 'stock.check']) run(type);
  for (const name of names) run(`${name}.remove`);
}
