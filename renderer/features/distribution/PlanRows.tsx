import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { capacityKind, isStaleReport } from '../../../shared/distribution/capacity-report';
import type { Plan, PlannedLoad } from '../../../shared/distribution/plan';
import type { Waiting } from '../../../shared/distribution/plan-inputs';
import type { Words } from '../../../shared/text/words';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Code, Swatch } from '../../ui/layout';
import type { Proposal } from './LoadDialogs';
import { Colour, Contaminated, listServices, nameOfHospital, ReportAge, Tags, useTicking } from './parts';

const tagsOf = (casualties: readonly Waiting[], words: Words): string =>
  words.list(casualties.map(({ tag }) => tag));

/** One line for each reason; tags are named only where the load's reasons differ. */
function reasonsOf({ casualties, colour }: PlannedLoad, words: Words): string[] {
  const reasons = new Map<string, Waiting[]>();
  for (const casualty of casualties) {
    const { why, needs } = casualty;
    const nearer = why.kind === 'nearest' ? '' : nameOfHospital(why.nearerId, words);
    const text = [
      needs.length > 0 && words.t('plan.needs', { services: listServices(needs, words) }),
      words.t(`placed.${why.kind}`, { nearer, colour: words.t(`category.${colour}`) }),
    ]
      .filter(Boolean)
      .join(' ');
    reasons.set(text, [...(reasons.get(text) ?? []), casualty]);
  }
  return [...reasons].map(([text, whose]) =>
    reasons.size > 1
      ? words.t('plan.forTags', { tags: tagsOf(whose, words), reason: { en: text, fa: text } })
      : text,
  );
}

function Gaining({ casualties }: { casualties: readonly Waiting[] }): ReactNode {
  const words = useWords();
  const gaining = casualties.filter(({ gains }) => gains);
  return (
    gaining.length > 0 && <p className="dim">{words.t('plan.gains', { tags: tagsOf(gaining, words) })}</p>
  );
}

interface RowProps {
  load: PlannedLoad;
  from: string;
  onAccept(): void;
  onChange(): void;
}

export function PlannedLoadRow({ load, from, onAccept, onChange }: RowProps): ReactNode {
  const words = useWords();
  const { t } = words;
  const { casualties, vehicle, minutes, leavesInMinutes, hospitalId } = load;
  const reportedAt = useSelect((state) => state.get(capacityKind, hospitalId)?.at);
  const now = useTicking();
  return (
    <li className="list-row load-row" data-colour={load.colour}>
      <div className="grow">
        <p className="wrap-row">
          <Colour colour={load.colour} total={casualties.length} />
          <b>
            <bdi>{nameOfHospital(hospitalId, words)}</bdi>
          </b>
          <Tags casualties={casualties} />
        </p>
        <p className="wrap-row">
          {vehicle ? (
            <span>
              <Code>{vehicle.id}</Code> {t(`vehicle.${vehicle.vehicle}`)} (
              {t(`vehicleSource.${vehicle.source}`, { minutes: vehicle.minutes })})
            </span>
          ) : (
            <span className="caution">{t('plan.noVehicle')}</span>
          )}
          <span>
            {!vehicle
              ? t('plan.onTheWay', { minutes })
              : leavesInMinutes > 0
                ? t('plan.leavesIn', { wait: leavesInMinutes, minutes })
                : t('plan.leavesNow', { minutes })}
          </span>
          {from}
        </p>
        {reasonsOf(load, words).map((reason) => (
          <p key={reason} className="dim">
            {reason}
          </p>
        ))}
        {reportedAt && isStaleReport(reportedAt, now) && (
          <p className="wrap-row dim">
            {t('plan.staleReport')} <ReportAge at={reportedAt} />
          </p>
        )}
        <Gaining casualties={casualties} />
        <Contaminated casualties={casualties.filter(({ isContaminated }) => isContaminated)} />
      </div>
      <Button variant="subtle" onClick={onChange}>
        {t('plan.change')}
      </Button>
      {/* The next load slides under the pointer, so a double click must not accept two. */}
      <Button variant="default" onClick={(event) => event.detail <= 1 && onAccept()}>
        {t('plan.accept')}
      </Button>
    </li>
  );
}

interface LeftProps {
  plan: Plan;
  fromScene(sceneId: string): string;
  onPropose(proposal: Proposal): void;
}

export function LeftWaitingList({ plan, fromScene, onPropose }: LeftProps): ReactNode {
  const words = useWords();
  const { t } = words;
  return (
    <ul>
      {plan.left.map(({ colour, total, first, needs, why, sceneId }) => (
        <li key={first[0]?.id} className="list-row load-row" data-colour={colour}>
          <div className="grow">
            <p className="wrap-row">
              <Colour colour={colour} total={total} />
              <Tags casualties={first} />
              {total > first.length && t('transport.more', { total: total - first.length })}{' '}
              {fromScene(sceneId)}
            </p>
            <p>
              {needs.length > 0 && t('plan.needs', { services: listServices(needs, words) })}{' '}
              {t(`unplaced.${why}`, { colour: t(`category.${colour}`) })}
            </p>
            <Gaining casualties={first} />
            {plan.stabilise
              .filter(({ casualty }) => first.some(({ id }) => id === casualty.id))
              .map(({ casualty, hospitalId, minutes }) => (
                <p key={casualty.id} className="row">
                  <Swatch colour="none">{t('plan.suggestion')}</Swatch>
                  <span className="grow">
                    {t('plan.stabilise', {
                      tag: casualty.tag,
                      hospital: nameOfHospital(hospitalId, words),
                      minutes,
                    })}
                  </span>
                  <Button
                    variant="subtle"
                    onClick={() =>
                      onPropose({
                        sceneId,
                        hospitalId,
                        casualtyIds: [casualty.id],
                        reason: t('plan.stabiliseReason'),
                      })
                    }
                  >
                    {t('plan.send')}
                  </Button>
                </p>
              ))}
          </div>
        </li>
      ))}
    </ul>
  );
}
