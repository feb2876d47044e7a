import { IconLineDashed, IconMinus } from '@tabler/icons-react';
import { useCallback, type ReactNode } from 'react';
import { casualtyKind } from '../../../shared/casualties/casualty';
import { scenesOf } from '../../../shared/casualties/scene';
import { journeyOf, positionOn } from '../../../shared/distribution/journey';
import { carrierTitle, loadKind } from '../../../shared/distribution/load';
import { membersOf } from '../../../shared/distribution/members';
import {
  describePlaces,
  placesFor,
  sentColours,
  totalOf,
  type Places,
} from '../../../shared/distribution/places';
import type { Plan } from '../../../shared/distribution/plan';
import { hospitalKind } from '../../../shared/fleet/hospital';
import { nameOf } from '../../../shared/record/fields';
import { MINUTE } from '../../../shared/text/dates';
import type { Words } from '../../../shared/text/words';
import { useNow } from '../../app/clock';
import { openPanel } from '../../app/preferences';
import { currentState, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { useLayer } from '../../map/layers';
import { LegendRow } from '../../map/LegendRow';
import { shifted, type Sheet, type Spot } from '../../map/Sheet';
import { paintOrder, usePainter, useRepaintOn } from '../../map/symbol-layer';
import { showTab } from '../../ui/Tabbed';
import { paintHospital } from '../fleet/symbols';
import { useActiveIncident } from '../incidents/active';
import { nameOfHospital } from './parts';
import { useTransportView } from './view';

const MOST_DRAWN = 200;
const MOST_THICK = 12;
/** A journey shorter than this on screen would only clutter its scene. */
const SHORTEST_PIXELS = 24;
const inks = { red: ['#d32a2f', '#fff'], yellow: ['#f6d32d', '#111'], green: ['#1b8347', '#fff'] } as const;

const worstOf = (places: Places) => inks[sentColours.find((colour) => places[colour] > 0) ?? 'green'];
const isLong = (from: Spot, to: Spot): boolean => Math.hypot(to.x - from.x, to.y - from.y) >= SHORTEST_PIXELS;

function paintCount(sheet: Sheet, spot: Spot, text: string, [fill, ink]: readonly [string, string]): void {
  sheet.square(spot, Math.max(9, 3.5 * text.length + 2), { fill, stroke: sheet.palette.ground });
  sheet.label(text, [spot], { colour: ink, weight: 700, hasHalo: false, isForced: true });
}

function paintPlan(sheet: Sheet, incidentId: string, routes: Plan['routes'], words: Words): void {
  const state = currentState();
  const scenes = scenesOf(state, incidentId);
  const drawn = routes.slice(0, MOST_DRAWN).flatMap(({ sceneId, hospitalId, places }) => {
    const [scene, hospital] = [scenes.find(({ id }) => id === sceneId), state.get(hospitalKind, hospitalId)];
    return scene && hospital
      ? { from: sheet.spotOf(scene), to: sheet.spotOf(hospital), hospital, places }
      : [];
  });
  sheet.pen.setLineDash([7, 5]);
  for (const { from, to, places } of drawn)
    sheet.line(
      from,
      to,
      sheet.palette.accent,
      Math.min(drawn.length > MOST_THICK ? 1 : 5, 1 + Math.sqrt(totalOf(places)) / 2),
    );
  sheet.pen.setLineDash([]);
  const rows: Spot[] = [];
  const placed = drawn.map(({ from, to, hospital, places }) => {
    const colours = sentColours.filter((colour) => places[colour] > 0);
    // On the side away from the scene, clear of the line.
    const side = to.y < from.y ? -1 : 1;
    let row = shifted(to, 0, side * 22);
    while (rows.some(({ x, y }) => Math.abs(x - row.x) < 62 && Math.abs(y - row.y) < 20))
      row = shifted(row, 0, side * 20);
    rows.push(row);
    paintHospital(sheet, to);
    colours.forEach((colour, index) =>
      paintCount(
        sheet,
        shifted(row, 20 * (index - (colours.length - 1) / 2), 0),
        words.number(places[colour]),
        inks[colour],
      ),
    );
    return { to, hospital, places, row, side };
  });
  for (const { to, hospital, places, row, side } of placed) {
    const name = nameOf(hospital)[words.language];
    sheet.label(name, [shifted(row, 0, side * 20), shifted(to, 0, -side * 18)], {
      colour: sheet.palette.text,
    });
    sheet.addHit({
      ...to,
      radius: 10,
      tooltip: () =>
        words.t('transport.plannedTip', { hospital: name, places: describePlaces(places, words) }),
      open: () => {
        useTransportView.setState({ hospitalId: hospital.id });
        showTab('transport.title', 'capacity.title');
      },
    });
  }
}

function paintLoads(sheet: Sheet, incidentId: string, now: number, words: Words): void {
  const state = currentState();
  const loads = state.where(loadKind, 'incidentId', incidentId).filter(({ status }) => status === 'departed');
  // The most urgent last, so that they lie on top.
  const carried = loads
    .slice(-MOST_DRAWN)
    .map((load) => ({ load, places: placesFor(membersOf(state, load)) }))
    .sort((a, b) => a.places.red - b.places.red || a.places.yellow - b.places.yellow);
  for (const { load, places } of carried) {
    const journey = journeyOf(state, load, now);
    if (!journey || totalOf(places) === 0) continue;
    const [from, to] = [sheet.spotOf(journey.from), sheet.spotOf(journey.to)];
    if (!isLong(from, to)) continue;
    const spot = sheet.spotOf(positionOn(journey, now));
    sheet.line(spot, to, worstOf(places)[0], 2);
    paintHospital(sheet, to);
    paintCount(sheet, spot, words.number(totalOf(places)), worstOf(places));
    sheet.addHit({
      ...spot,
      radius: 10,
      tooltip: () =>
        words.t('transport.loadTip', {
          vehicle: carrierTitle(load, words),
          places: describePlaces(places, words),
          hospital: nameOfHospital(load.hospitalId, words),
          time: words.time(journey.arrives),
        }),
      open: () => {
        showTab('transport.title', 'load.title');
        openPanel('hospitals');
      },
    });
  }
}

function Journeys({ incidentId }: { incidentId: string }): ReactNode {
  const words = useWords();
  const now = useNow(MINUTE / 4);
  useRepaintOn(loadKind);
  useRepaintOn(casualtyKind);
  usePainter(
    paintOrder.names,
    useCallback((sheet) => paintLoads(sheet, incidentId, now, words), [incidentId, now, words]),
  );
  return null;
}

export function TransportLayer(): ReactNode {
  const words = useWords();
  const incidentId = useActiveIncident()?.id;
  const isOn = useLayer('transport');
  const routes = useTransportView((view) => view.routes);
  const isAnyOnTheWay = useSelect((state) => state.where(loadKind, 'status', 'departed').length > 0);
  usePainter(
    paintOrder.names,
    useCallback(
      (sheet) => void (incidentId && routes && paintPlan(sheet, incidentId, routes, words)),
      [incidentId, routes, words],
    ),
    isOn,
  );
  return isOn && isAnyOnTheWay && incidentId && <Journeys incidentId={incidentId} />;
}

export function TransportLegend(): ReactNode {
  const { t } = useWords();
  return (
    <>
      <LegendRow symbol={<IconLineDashed size={18} color="var(--accent)" />}>
        {t('transport.legendPlan')}
      </LegendRow>
      <LegendRow symbol={<IconMinus size={18} color="var(--red)" />}>{t('transport.legendLoad')}</LegendRow>
    </>
  );
}
