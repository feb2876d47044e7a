import { Refusal } from '../record/refusal';
import { doubtsOf, itemsOf } from './items';
import { colours, type Jump, type Pack } from './pack-schema';

type Known = readonly { id: string }[];

const idsIn = new WeakMap<Known, Set<string>>();

function requireKnown(where: string, known: Known, wanted: readonly (string | null | undefined)[]): void {
  const ids = idsIn.get(known) ?? new Set(known.map(({ id }) => id));
  idsIn.set(known, ids);
  const id = wanted.find((each) => each && !ids.has(each));
  if (id) throw new Refusal('pack.unknownId', { where, id });
}

export function requireUnique(ids: readonly string[]): void {
  const seen = new Set<string>();
  for (const id of ids) {
    if (seen.has(id)) throw new Refusal('pack.repeatedId', { id });
    seen.add(id);
  }
}

function checkGeneral(pack: Pack): void {
  const { priorities, teams, protocols, scripts } = pack;
  const ranks = priorities.map(({ colour }) => colours.indexOf(colour));
  if (ranks.some((rank, at) => rank < (ranks[at - 1] ?? 0))) throw new Refusal('pack.priorityOrder');
  for (const each of priorities) requireKnown(each.id, teams, [...each.teams, each.mustHave, each.alongside]);
  if (pack.ages.infant >= pack.ages.child) throw new Refusal('pack.agesOrder');
  for (const route of pack.routes) {
    requireKnown(route.id, protocols, [route.protocol]);
    requireKnown(route.id, scripts, route.scripts);
  }
  for (const flag of pack.flags) {
    requireKnown(flag.id, priorities, [flag.atLeast, flag.raisesUpTo]);
    requireKnown(flag.id, protocols, flag.protocols);
  }
}

function checkProtocols(pack: Pack): void {
  for (const protocol of pack.protocols) {
    const { id, conditions } = protocol;
    const jumps: Jump[] = [...protocol.jumps, ...protocol.questions.flatMap((question) => question.jumps)];
    for (const jump of jumps) {
      requireKnown(id, pack.protocols, jump.to);
      requireKnown(id, pack.scripts, jump.scripts);
    }
    for (const row of conditions) {
      requireKnown(`${id}.${row.id}`, pack.priorities, [row.priority]);
      requireKnown(`${id}.${row.id}`, conditions, row.overrides);
    }
    requireKnown(id, pack.priorities, [...Object.keys(protocol.teams), protocol.whenNoMatch?.atLeast]);
    requireKnown(id, pack.teams, Object.values(protocol.teams).flat());
    requireKnown(id, pack.relay, protocol.relay ?? []);
    requireKnown(id, pack.flags, protocol.physicianBeforeWhite);
  }
}

function checkScripts(pack: Pack): void {
  for (const { id, steps } of pack.scripts) {
    for (const step of steps) {
      const where = `${id}.${step.id}`;
      requireKnown(where, steps, [step.next]);
      for (const choice of step.choices) {
        requireKnown(where, steps, [choice.step]);
        requireKnown(where, pack.scripts, [choice.script]);
        requireKnown(where, pack.protocols, [choice.protocol]);
      }
    }
  }
}

/** Refuses a pack in which an id is repeated or leads nowhere. */
export function checkReferences(pack: Pack): void {
  const [items, doubts] = [itemsOf(pack), doubtsOf(pack)];
  requireUnique(items.map(({ path }) => path));
  requireUnique(doubts.map(({ id }) => id));
  for (const { path, item } of items) requireKnown(path, doubts, item.doubts);
  requireKnown('ages', doubts, pack.ages.doubts);
  checkGeneral(pack);
  checkProtocols(pack);
  checkScripts(pack);
}
