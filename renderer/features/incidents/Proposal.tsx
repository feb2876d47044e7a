import type { ReactNode } from 'react';
import { levelColours } from '../../../shared/incidents/alert';
import { indicatorNames } from '../../../shared/incidents/classifier';
import { describeThreshold, explainProposal } from '../../../shared/incidents/explanation';
import { levelAbove } from '../../../shared/incidents/levels';
import type { Grading } from '../../../shared/incidents/own-thresholds';
import { useWords } from '../../app/words';

/** The classifier's answer, why, and what would raise it. */
export function Proposal({
  grading: { proposal: result, national },
  isRough,
}: {
  grading: Grading;
  isRough: boolean;
}): ReactNode {
  const words = useWords();
  const { level, toRaise } = result;
  const advised = isRough && levelAbove(level);
  const bands = indicatorNames.map((name) => result.indicators[name].band ?? 'E0');
  const highest = bands.toSorted().at(-1);
  const gravest = indicatorNames.filter((_, index) => highest !== 'E0' && bands[index] === highest);
  return (
    <div className="proposal" role="status" aria-label={words.t('incident.proposed')}>
      <div data-colour={levelColours[level]}>
        <small>{words.t('incident.proposed')}</small>
        <b className="code">{level}</b>
      </div>
      <ul>
        {national && (
          <li>
            <b>{words.t('thresholds.national', { level: national.level })}</b>
          </li>
        )}
        {highest && gravest.length > 0 && (
          <li>
            {words.t('incident.gravest', {
              level: highest,
              indicators: words.list(gravest.map((name) => words.t(`figure.${name}`))),
            })}
          </li>
        )}
        {explainProposal(result, words).map((reason) => (
          <li key={reason}>{reason}</li>
        ))}
        {toRaise && level !== 'E3' && (
          <li>
            {words.t(toRaise.needed === 1 ? 'incident.raiseAny' : 'incident.raiseSome', {
              level: toRaise.level,
              needed: toRaise.needed,
            })}
            {': '}
            {toRaise.candidates
              .map(
                (name) =>
                  `${words.t(`figure.${name}`)} (${describeThreshold(name, toRaise.level, result.bands, words)})`,
              )
              .join(' · ')}
          </li>
        )}
        {advised && <li>{words.t('incident.roughAdvice', { level: advised })}</li>}
        {result.indicatorLevel === 'E3' && <li>{words.t('incident.meetsE3')}</li>}
      </ul>
    </div>
  );
}
