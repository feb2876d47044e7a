import { useCallback, type ReactNode } from 'react';
import { MINUTE } from '../../../shared/text/dates';
import { hasOpenIncident } from '../../../shared/warnings/commands';
import { isLive } from '../../../shared/warnings/standing';
import { warningsOf, warningTitle, type Warning } from '../../../shared/warnings/warning';
import { useNow } from '../../app/clock';
import { usePreference } from '../../app/preferences';
import { currentState, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { useLayer } from '../../map/layers';
import { LegendRow } from '../../map/LegendRow';
import type { Sheet, Spot } from '../../map/Sheet';
import { paintOrder, usePainter } from '../../map/symbol-layer';
import { cornersOf, goToWarning, useWarningView } from './view';

type Look = Pick<Warning, 'colour' | 'isConfirmed'>;

const inkOf = ({ palette }: Sheet, { colour }: Look): string =>
  colour && colour !== 'white'
    ? getComputedStyle(document.documentElement).getPropertyValue(`--${colour}`)
    : palette.text;

function trace({ pen }: Sheet, spots: Spot[]): void {
  pen.beginPath();
  for (const { x, y } of spots) pen.lineTo(x, y);
  pen.closePath();
}

function paintArea(sheet: Sheet, spots: Spot[], look: Look): void {
  const { pen } = sheet;
  const ink = inkOf(sheet, look);
  pen.save();
  trace(sheet, spots);
  Object.assign(pen, { strokeStyle: ink, fillStyle: ink, lineWidth: 1.8 });
  pen.setLineDash(look.isConfirmed ? [] : [6, 4]);
  pen.stroke();
  pen.globalAlpha = 0.1;
  pen.fill();
  pen.restore();
}

/** A warning triangle: solid once confirmed, hollow before. */
function paintSign(sheet: Sheet, { x, y }: Spot, look: Look): void {
  const { pen, palette } = sheet;
  const ink = inkOf(sheet, look);
  pen.save();
  trace(sheet, [
    { x, y: y - 11 },
    { x: x + 12, y: y + 9 },
    { x: x - 12, y: y + 9 },
  ]);
  pen.fillStyle = look.isConfirmed ? ink : palette.surface;
  Object.assign(pen, {
    strokeStyle: look.isConfirmed ? palette.text : ink,
    lineWidth: look.isConfirmed ? 1 : 2,
  });
  pen.fill();
  pen.stroke();
  pen.font = '700 12px Vazirmatn';
  const onInk = look.colour === 'red' ? '#fff' : ink === palette.text ? palette.surface : '#111';
  pen.fillStyle = look.isConfirmed ? onInk : palette.text;
  pen.fillText(look.isConfirmed ? '!' : '?', x, y + 3);
  pen.restore();
}

/** Live warnings, and the one that is open in the panel. An open incident's own marker stands for its warning. */
export function WarningLayer(): ReactNode {
  const words = useWords();
  const now = useNow(MINUTE);
  const { warning: open } = useWarningView();
  const picked = usePreference('panel') === 'warnings' ? open : undefined;
  const shown = useSelect((state) =>
    warningsOf(state).filter((each) => each === picked || isLive(state, each, now)),
  );
  const paint = useCallback(
    (sheet: Sheet) => {
      for (const warning of shown) {
        for (const corners of warning.areas.map(cornersOf))
          paintArea(
            sheet,
            corners.map((corner) => sheet.spotOf(corner)),
            warning,
          );
      }
      for (const warning of shown) {
        if (!warning.point || !sheet.isInView(warning.point) || hasOpenIncident(currentState(), warning))
          continue;
        // Above the point, so that it hides none of a town's stations.
        const { x, y } = sheet.spotOf(warning.point);
        const spot = { x, y: y - 22 };
        sheet.circle({ x, y }, 2.5, { fill: inkOf(sheet, warning) });
        paintSign(sheet, spot, warning);
        sheet.addHit({
          ...spot,
          radius: 12,
          tooltip: () => warningTitle(warning, words),
          open: () => goToWarning(warning),
        });
      }
    },
    [shown, words],
  );
  usePainter(paintOrder.names - 1, paint, useLayer('warnings'));
  return null;
}

export function WarningLegend(): ReactNode {
  const { t } = useWords();
  return (
    <>
      <LegendRow paint={(sheet, spot) => paintSign(sheet, spot, { colour: 'orange', isConfirmed: true })}>
        {t('warnings.phase.confirmed')}
      </LegendRow>
      <LegendRow paint={(sheet, spot) => paintSign(sheet, spot, { colour: null, isConfirmed: null })}>
        {t('warnings.phase.unconfirmed')}
      </LegendRow>
    </>
  );
}
