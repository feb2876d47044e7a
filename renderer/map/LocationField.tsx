import { Button, TextInput } from '@mantine/core';
import { IconCrosshair } from '@tabler/icons-react';
import { useEffect, type ReactNode } from 'react';
import { provinceName } from '../../shared/geography/areas';
import { parseAxis, parsePoint, type Axis } from '../../shared/geography/coordinates';
import { describePlace } from '../../shared/geography/describe';
import type { Point } from '../../shared/geography/point';
import { settlementsOf } from '../../shared/geography/settlements';
import { townName, type Town } from '../../shared/geography/towns';
import { bestMatches } from '../../shared/text/matching';
import { searchKey } from '../../shared/text/normalize';
import type { Words } from '../../shared/text/words';
import { currentState } from '../app/record';
import { useWords } from '../app/words';
import { Finder, type FinderOption } from '../ui/Finder';
import type { Typed } from '../ui/typed-values';
import { findCoordinates, isBackwards } from './find-coordinates';
import { pickOnMap, showOnMap, stopPicking, useMapRequests } from './map-store';

export interface TypedLocation {
  town: string;
  lat: string;
  lon: string;
}

export const TOWN_ZOOM = 10;

export function typedLocation(point?: Point): TypedLocation {
  return { town: '', lat: String(point?.lat ?? ''), lon: String(point?.lon ?? '') };
}

function readAxis(text: string, axis: Axis, words: Words): Typed<number> {
  if (text.trim() === '') return {};
  const value = parseAxis(text, axis);
  if (value === undefined) return { error: words.t(`map.axis.${axis}`) };
  const max = axis === 'lat' ? 90 : 180;
  return Math.abs(value) > max
    ? { error: words.t('field.range', { min: -max, max }) }
    : { value: Number(value.toFixed(7)) };
}

function readAxes({ lat, lon }: TypedLocation, words: Words): [lat: Typed<number>, lon: Typed<number>] {
  return [readAxis(lat, 'lat', words), readAxis(lon, 'lon', words)];
}

export function readLocation(typed: TypedLocation, words: Words): Point | undefined {
  const [{ value: lat }, { value: lon }] = readAxes(typed, words);
  return lat === undefined || lon === undefined ? undefined : { lat, lon };
}

export function findTowns(key: string, words: Words): (FinderOption & { town: Town; rank: number })[] {
  return bestMatches(key, settlementsOf(currentState()), ({ fa, en }) => [fa, en], 6).map(
    ({ item: town, rank }) => ({
      id: `town/${town.id}`,
      title: townName(town)[words.language],
      detail: words.t('search.town', { province: provinceName(town.province) }),
      town,
      rank,
    }),
  );
}

interface LocationFieldProps {
  typed: TypedLocation;
  onChange(changes: Partial<TypedLocation>): void;
  isRequiredNow: boolean;
}

/** A place, given by naming a town, clicking the map or typing coordinates. */
export function LocationField({ typed, onChange, isRequiredNow }: LocationFieldProps): ReactNode {
  const words = useWords();
  const point = readLocation(typed, words);
  const errors = readAxes(typed, words).map(({ error }) => error);
  const { lat, lon } = point ?? {};

  useEffect(() => {
    useMapRequests.setState({ pin: lat === undefined || lon === undefined ? null : { lat, lon } });
    return () => useMapRequests.setState({ pin: null });
  }, [lat, lon]);
  useEffect(() => stopPicking, []);

  return (
    <div className="location-field">
      <Finder
        label={words.t('where.town')}
        placeholder={point ? describePlace(point, words, currentState()) : words.t('where.townHint')}
        error={isRequiredNow && !point && words.t('where.needed')}
        listWidth={340}
        typed={typed.town}
        onType={(town) => {
          const pair = parsePoint(town);
          onChange({ ...typedLocation(pair && !isBackwards(pair) ? pair : undefined), town });
        }}
        options={[
          ...findCoordinates(typed.town, words).map((option) => ({ ...option, town: undefined })),
          ...findTowns(searchKey(typed.town), words).map((option) => ({ ...option, point: option.town })),
        ]}
        onChoose={({ point, town, title }) => {
          onChange({ ...typedLocation(point), town: town ? title : '' });
          showOnMap({ point, zoom: TOWN_ZOOM });
        }}
      />
      {(['lat', 'lon'] as const).map((axis, index) => (
        <TextInput
          key={axis}
          className="code-input"
          dir="ltr"
          label={words.t(`where.${axis}`)}
          error={errors[index]}
          value={typed[axis]}
          onPaste={(event) => {
            const text = event.clipboardData.getData('text');
            const pair = parseAxis(text, axis) === undefined && parsePoint(text);
            if (!pair) return;
            event.preventDefault();
            onChange(typedLocation(pair));
          }}
          onChange={(event) => onChange({ town: '', [axis]: event.currentTarget.value })}
        />
      ))}
      <Button
        variant="default"
        px={6}
        aria-label={words.t('where.pick')}
        title={words.t('where.pick')}
        onClick={({ currentTarget: button }) =>
          pickOnMap(words.t('where.picking'), (picked) => {
            onChange(typedLocation(picked));
            button.focus();
          })
        }
      >
        <IconCrosshair size={18} />
      </Button>
    </div>
  );
}
