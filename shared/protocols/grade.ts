import { z } from 'zod';
import type { Bilingual } from '../text/language';
import {
  ageGroups,
  breathingAnswers,
  colours,
  consciousnessAnswers,
  type Condition,
  type Flag,
  type Pack,
  type Priority,
  type Protocol,
  type Script,
} from './pack-schema';

/** What is known of a call, as far as it bears on the priority. */
export const findingsSchema = z.object({
  consciousness: z.enum(consciousnessAnswers).nullable(),
  breathing: z.enum(breathingAnswers).nullable(),
  /** In years; a fraction for an infant. */
  age: z.number().min(0).max(130).nullable(),
  casualties: z.int().min(0).max(100_000).nullable(),
  /** Those that are open, in the order in which they were opened. */
  protocols: z.array(z.string()),
  /** Each is a `rowKey`. */
  ticks: z.array(z.string()),
  flags: z.array(z.string()),
  /** A person's own judgement. Only a physician's can be lower than the rows give. */
  chosen: z.object({ priority: z.string(), reason: z.string(), isPhysicians: z.boolean() }).nullable(),
});
export type Findings = z.infer<typeof findingsSchema>;

export const noFindings: Findings = {
  ...{ consciousness: null, breathing: null, age: null, casualties: null },
  ...{ protocols: [], ticks: [], flags: [], chosen: null },
};

export const rowKey = (protocolId: string, conditionId: string): string => `${protocolId}/${conditionId}`;

const text = z.object({ en: z.string(), fa: z.string() });

/** A call keeps its grade whole, so that it reads and dispatches the same after its pack has changed. */
export const gradeSchema = z.object({
  priority: z.string(),
  colour: z.enum(colours),
  /** 0 is the highest. */
  rank: z.int(),
  name: text,
  basis: z.enum(['row', 'flag', 'chosen']),
  /** The row's key or the flag's id. */
  source: z.string(),
  because: text,
  complaint: text.nullable(),
  protocol: z.string().nullable(),
  raisedBy: z.array(text),
  teams: z.array(z.string()),
  mustHave: z.string().nullable(),
  alongside: z.string().nullable(),
  limitMinutes: z.number().nullable(),
  retriageMinutes: z.number().nullable(),
});
export type Grade = z.infer<typeof gradeSchema>;

export interface Assessment {
  /** Null until a row matches or a person chooses. There is no default. */
  grade: Grade | null;
  alertsEoc: boolean;
  needsPhysician: boolean;
}

const textOf = ({ en, fa }: Bilingual): Bilingual => ({ en, fa });
export const rankOf = (pack: Pack, priorityId: string | undefined): number =>
  pack.priorities.findIndex(({ id }) => id === priorityId);

export function openProtocols(pack: Pack, { protocols }: Findings): Protocol[] {
  return protocols.flatMap((open) => pack.protocols.find(({ id }) => id === open) ?? []);
}

export function routeFor(
  pack: Pack,
  { consciousness, breathing }: Findings,
): Pack['routes'][number] | undefined {
  return pack.routes.find(
    (route) => route.consciousness === consciousness && breathing && route.breathing.includes(breathing),
  );
}

/** Those of the scripts that suit the age; all of them while it is unknown. Adults' come first. */
export function scriptsFor(pack: Pack, ids: readonly string[], age: number | null): Script[] {
  const scripts = ids.flatMap((wanted) => pack.scripts.find(({ id }) => id === wanted) ?? []);
  const order = ({ ageGroup }: Script): number => ageGroups.indexOf(ageGroup ?? 'adult');
  if (age === null) return scripts.toSorted((a, b) => order(b) - order(a));
  const group = age < pack.ages.infant ? 'infant' : age <= pack.ages.child ? 'child' : 'adult';
  return scripts.filter(({ ageGroup = group }) => ageGroup === group);
}

/** Whether the flag holds without being ticked. */
export function holdsByItself({ fromCasualties, outsideAges }: Flag, { age, casualties }: Findings): boolean {
  if (fromCasualties && casualties !== null && casualties >= fromCasualties) return true;
  return outsideAges !== undefined && age !== null && (age < outsideAges[0] || age > outsideAges[1]);
}

export const isOffered = ({ protocols }: Flag, findings: Findings): boolean =>
  protocols.length === 0 || protocols.some((id) => findings.protocols.includes(id));

export function flagsInForce(pack: Pack, findings: Findings): Flag[] {
  return pack.flags.filter(
    (flag) =>
      isOffered(flag, findings) && (findings.flags.includes(flag.id) || holdsByItself(flag, findings)),
  );
}

function matchingRows(protocol: Protocol, { ticks }: Findings): Condition[] {
  const rows = protocol.conditions.filter(
    (row) => row.isAlways || ticks.includes(rowKey(protocol.id, row.id)),
  );
  return rows.filter(({ id }) => !rows.some(({ overrides }) => overrides.includes(id)));
}

type Ground = Pick<Grade, 'rank' | 'basis' | 'source' | 'because' | 'raisedBy'> & { protocol?: Protocol };

const highest = (grounds: readonly (Ground | undefined)[]): Ground | undefined =>
  grounds.reduce((best, next) => (next && next.rank < (best?.rank ?? Infinity) ? next : best), undefined);

function raised(pack: Pack, ground: Ground, flags: readonly Flag[]): Ground {
  return flags.reduce(
    (now, flag) =>
      flag.raisesUpTo && now.rank > rankOf(pack, flag.raisesUpTo)
        ? { ...now, rank: now.rank - 1, raisedBy: [...now.raisedBy, textOf(flag)] }
        : now,
    ground,
  );
}

function gradeOf(pack: Pack, { protocol, ...ground }: Ground): Grade {
  const priority = pack.priorities[ground.rank] as Priority;
  const own = protocol?.teams[priority.id];
  return {
    ...ground,
    priority: priority.id,
    colour: priority.colour,
    name: textOf(priority),
    protocol: protocol?.id ?? null,
    complaint: protocol ? textOf(protocol) : null,
    // A card may give no team for a priority that a call still reaches; somebody must go.
    teams: own?.length ? own : priority.teams,
    mustHave: priority.mustHave ?? null,
    alongside: priority.alongside ?? null,
    limitMinutes: priority.limitMinutes ?? null,
    retriageMinutes: priority.retriageMinutes ?? null,
  };
}

/** The highest match wins, across every protocol that is open. */
export function assess(pack: Pack, findings: Findings): Assessment {
  const protocols = openProtocols(pack, findings);
  const flags = flagsInForce(pack, findings);
  const rows = protocols.flatMap((protocol) =>
    matchingRows(protocol, findings).map((row) => ({ protocol, row })),
  );
  const ground = (priority: string, basis: Grade['basis'], source: string, because: Bilingual): Ground => ({
    ...{ rank: rankOf(pack, priority), basis, source, because: textOf(because) },
    ...{ raisedBy: [], protocol: protocols[0] },
  });

  const { chosen } = findings;
  const choice =
    chosen && rankOf(pack, chosen.priority) >= 0
      ? ground(chosen.priority, 'chosen', '', { en: chosen.reason, fa: chosen.reason })
      : undefined;
  const judged = highest([
    ...rows.map(({ protocol, row }) => ({
      ...ground(row.priority, 'row', rowKey(protocol.id, row.id), row),
      protocol,
    })),
    choice,
  ]);
  // By itself a flag can only set an urgent priority: a low one would be a default for a call that nobody judged.
  const floors = flags
    .flatMap((flag) => (flag.atLeast ? ground(flag.atLeast, 'flag', flag.id, flag) : []))
    .filter(({ rank }) => judged || ['red', 'yellow'].includes(pack.priorities[rank]?.colour ?? ''));
  const best = highest([judged, ...floors]);
  const final = chosen?.isPhysicians && choice ? choice : best && raised(pack, best, flags);
  const grade = final ? gradeOf(pack, final) : null;

  const isFlagged = (id: string): boolean => flags.some((flag) => flag.id === id);
  return {
    grade,
    alertsEoc: [...flags, ...rows.map(({ row }) => row)].some(({ alertsEoc }) => alertsEoc),
    needsPhysician:
      rows.some(({ row }) => row.needsPhysician) ||
      (rows.length === 0 && protocols.some(({ whenNoMatch }) => whenNoMatch?.needsPhysician)) ||
      (grade?.colour === 'white' && protocols.some((each) => each.physicianBeforeWhite.some(isFlagged))),
  };
}

/** The lowest priority that a call-taker may choose, as a rank. */
export function lowestChoice(pack: Pack, findings: Findings): number {
  const { grade } = assess(pack, { ...findings, chosen: null });
  const floors = openProtocols(pack, findings).flatMap(({ whenNoMatch }) =>
    whenNoMatch?.atLeast ? rankOf(pack, whenNoMatch.atLeast) : [],
  );
  return grade?.rank ?? Math.min(pack.priorities.length - 1, ...floors);
}
