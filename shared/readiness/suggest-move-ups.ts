import rules from '../../resources/readiness.json' with { type: 'json' };
import type { Unit } from '../fleet/unit';
import type { Town } from '../geography/towns';
import { kmWithin } from '../geography/travel';
import { minutesBetween, populationOf, type Gap, type Nearby, type ReadyUnit } from './coverage';

export interface MoveUp {
  from: ReadyUnit;
  to: Town;
  minutes: number;
  gained: Town[];
  /** Towns that only this unit covered. */
  lost: Town[];
  /** People gained less people lost. */
  regained: number;
}

export interface MoveUpProblem {
  /** Every town, so that a move never uncovers one outside the area unnoticed. */
  towns: Nearby<Town>;
  ready: Nearby<ReadyUnit>;
  gaps: readonly Gap[];
  minutes: number;
  mayMove(unit: Unit): boolean;
}

const MOST_SUGGESTIONS = 8;
const MOST_GAPS_TRIED = 150;
const MOST_DONORS_TRIED = 25;

// A town of unknown size is still worth more than nothing.
const worth = (towns: readonly Town[]): number => populationOf(towns) + towns.length / 1000;

/**
 * Takes the best single move, then the best after that, and so on. Each is worked out as if those before it
 * were made. Greedy, so the set is good but not proven best.
 */
export function suggestMoveUps({ towns, ready, gaps, minutes, mayMove }: MoveUpProblem): MoveUp[] {
  const reach = kmWithin(minutes);
  const reached = new Map<ReadyUnit | Town, Town[]>();
  const townsNear = (point: ReadyUnit | Town): Town[] => {
    if (!reached.has(point)) reached.set(point, towns.within(point, reach));
    return reached.get(point) as Town[];
  };
  const cover = new Map<Town, number>();
  const coverOf = (town: Town): number => {
    if (!cover.has(town)) cover.set(town, ready.within(town, reach).length);
    return cover.get(town) as number;
  };
  const canMove = ({ unit }: ReadyUnit): boolean =>
    rules.movableVehicles.includes(unit.vehicle) && mayMove(unit);
  const options = gaps.slice(0, MOST_GAPS_TRIED).map(({ town }) => ({
    to: town,
    donors: ready
      .within(town, kmWithin(rules.longestMoveUpMinutes))
      .filter(canMove)
      .slice(0, MOST_DONORS_TRIED),
  }));

  const chosen: MoveUp[] = [];
  function bestMove(): MoveUp | undefined {
    let best: MoveUp | undefined;
    let bestWorth = 0;
    for (const { to, donors } of options.filter(({ to }) => coverOf(to) === 0)) {
      const gained = townsNear(to).filter((town) => coverOf(town) === 0);
      // Donors come nearest first, so of equal moves the shortest wins.
      for (const from of donors.filter((donor) => !chosen.some((move) => move.from === donor))) {
        const lost = townsNear(from).filter((town) => coverOf(town) === 1 && !townsNear(to).includes(town));
        if (worth(gained) - worth(lost) <= bestWorth) continue;
        bestWorth = worth(gained) - worth(lost);
        best = {
          from,
          to,
          gained,
          lost,
          minutes: minutesBetween(from, to),
          regained: populationOf(gained) - populationOf(lost),
        };
      }
    }
    return best;
  }

  for (let move = bestMove(); move && chosen.length < MOST_SUGGESTIONS; move = bestMove()) {
    chosen.push(move);
    for (const town of townsNear(move.from)) cover.set(town, coverOf(town) - 1);
    for (const town of townsNear(move.to)) cover.set(town, coverOf(town) + 1);
  }
  return chosen;
}
