import { ActionIcon } from '@mantine/core';
import { IconArrowsMaximize, IconMinus, IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { describeDistance } from '../../shared/geography/describe';
import { useWords } from '../app/words';
import { IRAN, showOnMap, useMap } from './map-store';
import { useMapValue } from './use-map-value';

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
      {describeDistance(metres, words)}
    </div>
  );
}

export function MapControls(): ReactNode {
  const map = useMap();
  const { t } = useWords();
  const buttons = [
    ['map.zoomIn', IconPlus, () => map.zoomIn()],
    ['map.zoomOut', IconMinus, () => map.zoomOut()],
    ['map.whole', IconArrowsMaximize, () => showOnMap(IRAN)],
  ] as const;
  return (
    <>
      <ActionIcon.Group className="map-buttons" orientation="vertical">
        {buttons.map(([label, Icon, run]) => (
          <ActionIcon
            key={label}
            variant="default"
            size={30}
            aria-label={t(label)}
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
