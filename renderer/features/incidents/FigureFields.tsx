import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { levelColours } from '../../../shared/incidents/alert';
import {
  bandLevels,
  indicatorNames,
  type IndicatorName,
  type Classification,
} from '../../../shared/incidents/classifier';
import { describeThreshold } from '../../../shared/incidents/explanation';
import { extents, type FigureName, type Figures } from '../../../shared/incidents/figures';
import { grade, ownStartsOf } from '../../../shared/incidents/own-thresholds';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { readFigures, type TypedFigures } from './typed-figures';

function Bands({ name, result }: { name: IndicatorName; result: Classification }): ReactNode {
  const reading = result.indicators[name];
  const words = useWords();
  return (
    <div className="bands" data-unknown={reading.band === null}>
      {bandLevels.map((level) => (
        <span key={level} aria-current={level === reading.band} data-colour={levelColours[level]}>
          <b>{level}</b>
          {describeThreshold(name, level, result.bands, words)}
        </span>
      ))}
      {reading.onBoundary && <small>{words.t('incident.onBoundary')}</small>}
    </div>
  );
}

interface FigureFieldsProps {
  typed: TypedFigures;
  onChange(changes: Partial<TypedFigures>): void;
  hasMagnitude: boolean;
  /** What lights the bands, where that is not just what is typed. */
  graded?: Figures;
}

/** Each figure beside its bands, with the one that it falls in lit. */
export function FigureFields({ typed, onChange, hasMagnitude, graded }: FigureFieldsProps): ReactNode {
  const words = useWords();
  const { figures, errors } = readFigures(typed, words);
  const { proposal } = grade(graded ?? figures, useSelect(ownStartsOf));
  const field = (name: FigureName): ReactNode =>
    name === 'extent' ? (
      <Choice
        label={words.t('figure.extent')}
        value={figures.extent ?? ''}
        options={['', ...extents]}
        titleOf={(extent) => words.t(extent ? `extent.${extent}` : 'figure.unknown')}
        onChange={(extent) => onChange({ extent })}
      />
    ) : (
      <TextInput
        inputMode="decimal"
        label={words.t(name === 'damageUsd' ? 'incident.damageMillions' : `figure.${name}`)}
        placeholder={words.t('figure.unknown')}
        error={errors[name]}
        value={typed[name]}
        onChange={(event) => onChange({ [name]: event.currentTarget.value })}
      />
    );
  return (
    <div className="figures">
      {indicatorNames.map((name) => (
        <div key={name}>
          {field(name)}
          <Bands name={name} result={proposal} />
        </div>
      ))}
      {(hasMagnitude || typed.magnitude !== '') && (
        <div>
          {field('magnitude')}
          <p className="dim">{words.t('incident.figuresHint')}</p>
        </div>
      )}
    </div>
  );
}
