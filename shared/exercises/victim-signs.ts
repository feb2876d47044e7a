import { triageBySigns, type Signs } from '../casualties/start';
import type { Category } from '../casualties/triage';
import type { Random } from '../sample/random';

const notBreathing = { walks: false, breathes: false, pulse: false } as const;

function adultSigns(category: Category, { whole, pick }: Random): Signs {
  const sound = {
    walks: false,
    breathes: true,
    respRate: whole(14, 28),
    pulse: true,
    capRefill: whole(1, 2),
  };
  if (category === 'black') return { ...notBreathing, breathesAfterAirway: false };
  if (category !== 'red') return { ...sound, walks: category === 'green', obeys: true };
  return pick<Signs>([
    { ...sound, respRate: whole(32, 44), obeys: true },
    { ...sound, pulse: false, capRefill: whole(3, 5), obeys: true },
    { ...sound, obeys: false },
    { ...notBreathing, pulse: true, breathesAfterAirway: true },
  ]);
}

function childSigns(category: Category, { whole, pick }: Random): Signs {
  const sound = { walks: false, breathes: true, respRate: whole(20, 40), pulse: true, avpu: 'A' } as const;
  if (category === 'black') return { ...notBreathing, breathesAfterAirway: false };
  if (category === 'green') return { ...sound, walks: true };
  if (category === 'yellow') return { ...sound, avpu: pick(['A', 'V', 'P'] as const) };
  return pick<Signs>([
    { ...sound, respRate: pick([whole(8, 13), whole(48, 60)]) },
    { ...sound, pulse: false },
    { ...sound, avpu: pick(['P-inappropriate', 'U'] as const) },
    { ...notBreathing, pulse: true, breathesAfterAirway: false, breathesAfterRescueBreaths: true },
  ]);
}

/** Made-up signs from which START, or JumpSTART for a child, gives that colour. */
export function signsFor(category: Category, age: number, random: Random): Signs {
  const isChild = triageBySigns({ age }).method === 'jumpstart';
  return { age, ...(isChild ? childSigns : adultSigns)(category, random) };
}
