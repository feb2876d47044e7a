import type { State } from '../record/entities';
import { nameOf } from '../record/fields';
import { isolate, type Words } from '../text/words';
import { damageOf, describeHarm, facilityTypes, isDamaged, type Damage, type FacilityType } from './facility';

export const bands = ['light', 'moderate', 'heavy'] as const;
export type Band = (typeof bands)[number];

export function bandOf(percent: number): Band {
  if (percent <= 35) return 'light';
  return percent <= 70 ? 'moderate' : 'heavy';
}

type BandCounts = Record<Band | 'unknown', number>;

/** A line of form B. Each kind's bands, with the unknown, add up to `damaged`. */
export interface DamageSum {
  listed: number;
  damaged: number;
  structural: BandCounts;
  nonStructural: BandCounts;
  /** Null while no row gives a number. */
  staffDead: number | null;
  staffInjured: number | null;
  notServing: number;
  /** Of those listed, in whole per cent. */
  notServingShare: number | null;
}

function sumOf(rows: readonly Damage[]): DamageSum {
  const damaged = rows.filter(isDamaged);
  const banded = (kind: 'structural' | 'nonStructural'): BandCounts => {
    const counts = { light: 0, moderate: 0, heavy: 0, unknown: 0 };
    for (const { [kind]: percent } of damaged) counts[percent === null ? 'unknown' : bandOf(percent)] += 1;
    return counts;
  };
  const staff = (name: 'staffDead' | 'staffInjured'): number | null =>
    rows.reduce<number | null>((sum, { [name]: count }) => (count === null ? sum : (sum ?? 0) + count), null);
  const notServing = rows.filter(({ canServe }) => !canServe).length;
  return {
    listed: rows.length,
    damaged: damaged.length,
    structural: banded('structural'),
    nonStructural: banded('nonStructural'),
    staffDead: staff('staffDead'),
    staffInjured: staff('staffInjured'),
    notServing,
    notServingShare: rows.length > 0 ? Math.round((100 * notServing) / rows.length) : null,
  };
}

export function formB(rows: readonly Damage[]): {
  byType: (DamageSum & { type: FacilityType })[];
  total: DamageSum;
} {
  return {
    byType: facilityTypes.map((type) => ({ type, ...sumOf(rows.filter((row) => row.type === type)) })),
    total: sumOf(rows),
  };
}

/** Items 8 to 10 of the SitRep; each is empty while form A says nothing of it. */
export function describeDamage(
  state: State,
  incidentId: string,
  words: Words,
): { facilities: string; hospitals: string; staff: string } {
  const rows = damageOf(state, incidentId);
  const { byType, total } = formB(rows);
  const nameIn = (row: Damage): string => isolate(nameOf(row)[words.language], words.language);
  return {
    facilities: byType
      .filter(({ type, listed }) => type !== 'hospital' && listed > 0)
      .map(({ type, listed, damaged, notServing }) =>
        words.t('damage.typeLine', { type: words.t(`facility.${type}`), listed, damaged, notServing }),
      )
      .join('\n'),
    hospitals: rows
      .filter(({ type }) => type === 'hospital')
      .map((row) => `${nameIn(row)}: ${describeHarm(row, words)}`)
      .join('\n'),
    staff: words.list(
      (['staffDead', 'staffInjured'] as const)
        .filter((name) => total[name] !== null)
        .map((name) => `${words.t(`damage.${name}`)}: ${words.number(total[name] ?? 0)}`),
    ),
  };
}
