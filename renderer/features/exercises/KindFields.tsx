import { Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../app/words';
import { LocationField, readLocation } from '../../map/LocationField';
import { FigureFields } from '../incidents/FigureFields';
import { CasualtyFields } from './CasualtyFields';
import { NumberField, ProblemLine, useProblem, type InjectProps } from './fields';

function PlaceFields({ typed, inject: { place }, at, change }: InjectProps): ReactNode {
  const words = useWords();
  const problem = useProblem()(`${at}.point`);
  return (
    <>
      <Checkbox
        size="xs"
        label={words.t('scenarios.elsewhere')}
        checked={place !== null}
        onChange={(event) => change({ place: event.currentTarget.checked ? typed.place : null })}
      />
      {place && (
        <>
          <LocationField
            typed={place}
            isRequiredNow
            onChange={(changes) => change({ place: { ...place, ...changes } })}
          />
          {readLocation(place, words) && <ProblemLine>{problem}</ProblemLine>}
        </>
      )}
    </>
  );
}

/** What one kind of inject has that the others have not. */
export function KindFields(props: InjectProps): ReactNode {
  const { typed, inject, at, change } = props;
  const { t } = useWords();
  const number = (name: 'casualties' | 'radiusKm' | 'magnitude' | 'nearest'): ReactNode => (
    <NumberField
      label={`scenarioField.${name}`}
      at={`${at}.${name}`}
      value={inject[name]}
      onChange={(value) => change({ [name]: value })}
    />
  );
  switch (inject.kind) {
    case 'call':
      return (
        <>
          {number('casualties')}
          <PlaceFields {...props} />
        </>
      );
    case 'warning':
      return (
        <>
          <div className="columns">
            {number('radiusKm')}
            {(typed.hazard === 'earthquake' || inject.magnitude !== '') && number('magnitude')}
          </div>
          <PlaceFields {...props} />
        </>
      );
    case 'figures':
      return (
        <FigureFields
          typed={inject.figures}
          hasMagnitude={typed.hazard === 'earthquake'}
          onChange={(changes) => change({ figures: { ...inject.figures, ...changes } })}
        />
      );
    case 'casualties':
      return (
        <>
          <CasualtyFields {...props} />
          <PlaceFields {...props} />
        </>
      );
    case 'hospital-lost':
      return number('nearest');
    case 'links-down':
      return (
        <NumberField
          label="scenarios.outage"
          at={`${at}.minutes`}
          value={inject.outage}
          onChange={(outage) => change({ outage })}
        />
      );
    case 'unit-breakdown':
      return <p className="dim">{t('scenarios.breakdownHint')}</p>;
    case 'message':
      return null;
  }
}
