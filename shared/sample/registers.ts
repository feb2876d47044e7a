import names from '../../resources/sample-names.json' with { type: 'json' };
import { scheme } from '../coding/scheme';
import type { addHospital, Service } from '../fleet/hospital';
import { professions, type addPerson } from '../fleet/person';
import type { CommandInput } from '../record/define';
import { toPersianDigits } from '../text/normalize';
import { builtUpRadiusKm, namedTowns, pointNear } from './fleet';
import type { Random } from './random';

export type SamplePerson = CommandInput<typeof addPerson> & { id: string };

const cityServices: Service[] = [
  'burn',
  'neurosurgery',
  'toxicology',
  'decontamination',
  'cardiac',
  'stroke',
];
const townServices: Service[] = ['trauma', 'paediatric', 'obstetric'];

const STAFF_PER_UNIVERSITY = 12;

export function generateHospitals(random: Random): (CommandInput<typeof addHospital> & { id: string })[] {
  return namedTowns
    .filter((town) => town.population >= 30_000)
    .flatMap((town) =>
      Array.from({ length: Math.ceil(town.population / 400_000) }, (_, index) => ({
        id: random.uuid(),
        name: `بیمارستان نمونه ${town.fa} ${toPersianDigits(String(index + 1))}`,
        nameEn: `${town.en} sample hospital ${index + 1}`,
        beds: random.whole(6, town.population > 200_000 ? 50 : 18) * 10,
        services: [
          ...townServices.filter(() => random.chance(0.8)),
          ...cityServices.filter(() => random.chance(town.population > 200_000 ? 0.6 : 0.08)),
        ],
        ...pointNear(town, builtUpRadiusKm(town) * 0.7, random),
      })),
    );
}

/** The telephone numbers begin with seven zeros, so that none can ring a real person. */
export function generateStaff(random: Random): SamplePerson[] {
  return scheme.universities.flatMap((university) =>
    Array.from({ length: STAFF_PER_UNIVERSITY }, (_, index) => {
      const [given, family] = [random.pick(names.given), random.pick(names.family)];
      return {
        id: random.uuid(),
        name: `${given[0]} ${family[0]}`,
        nameEn: `${given[1]} ${family[1]}`,
        profession: professions[index % (professions.length - 1)] ?? 'other',
        phone: `0000000${random.whole(1000, 9999)}`,
        university: university.id,
      };
    }),
  );
}
