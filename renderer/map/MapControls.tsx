import { ActionIcon } from '@mantine/core';
import {
  IconArrowsMaximize,
  IconDeviceTv,
  IconMinus,
  IconPlus,
  IconRulerMeasure,
  type Icon,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { describeDistance } from '../../shared/geography/describe';
import type { TextKey } from '../../shared/text/catalogue';
import { useWords } from '../app/words';
import { IRAN, showOnMap, useMap } from './map-store';
import { startMeasuring, stopMeasuring, useMeasuring } from './measuring';
import { useMapValue } from './use-map-value';
import { enterWall, leaveWall, useIsWall } from './wall';

const LONGEST_BAR = 110;

function Scale(): ReactNode {
  const words = useWords();
  const metresAcross = useMapValue((map) => {
    const middle = map.getSize().y / 2;
    return map.distance(
      map.containerPointToLatLng([0, middle]),
      map.containerPointToLatLng([LONGEST_BAR, middle]),
    );
  });
  const power = 10 ** Math.floor(Math.log10(metresAcross));
  const metres = power * ([5, 2].find((factor) => factor * power <= metresAcross) ?? 1);
  return (
    <div className="map-scale" style={{ inlineSize: (LONGEST_BAR * metres) / metresAcross }}>
      <span>{describeDistance(metres, words)}</span>
    </div>
  );
}

export function MapControls(): ReactNode {
  const map = useMap();
  const { t } = useWords();
  const isWall = useIsWall();
  const isMeasuring = useMeasuring(({ points }) => points !== null);
  const buttons: [label: TextKey, icon: Icon, run: () => void, isPressed?: boolean][] = [
    ['map.zoomIn', IconPlus, () => map.zoomIn()],
    ['map.zoomOut', IconMinus, () => map.zoomOut()],
    ['map.whole', IconArrowsMaximize, () => showOnMap(IRAN)],
  ];
  if (isWall) buttons.push(['map.wall.leave', IconDeviceTv, leaveWall]);
  else
    buttons.push(
      ['map.measure', IconRulerMeasure, isMeasuring ? stopMeasuring : startMeasuring, isMeasuring],
      ['map.wall', IconDeviceTv, enterWall],
    );
  return (
    <>
      <ActionIcon.Group className="map-buttons" orientation="vertical">
        {buttons.map(([label, Icon, run, isPressed]) => (
          <ActionIcon
            key={label}
            variant="default"
            size={30}
            aria-label={t(label)}
            aria-pressed={isPressed}
            title={t(label)}
            onClick={run}
          >
            <Icon size={16} />
          </ActionIcon>
        ))}
      </ActionIcon.Group>
      <Scale />
    </>
  );
}
