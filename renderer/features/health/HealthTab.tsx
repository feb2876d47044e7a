import { IconAlertTriangle, IconCircleCheck, IconInfoCircle } from '@tabler/icons-react';
import { useEffect, type ReactNode } from 'react';
import { useMay } from '../../app/me';
import { useWords } from '../../app/words';
import { Section } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { BackupsPart } from './BackupsPart';
import { readHealth, useChecks, useHealth } from './health-state';
import './health.css';

const READ_EVERY_MS = 5000;
const icons = { good: IconCircleCheck, advice: IconInfoCircle, wrong: IconAlertTriangle };

export function HealthTab(): ReactNode {
  const { t, dateTime } = useWords();
  const checks = useChecks();
  const restoredAt = useHealth(({ health }) => health?.restoredAt);
  const isAdministrator = useMay('administer');
  useEffect(() => {
    void readHealth();
    const timer = setInterval(() => void readHealth(), READ_EVERY_MS);
    return () => clearInterval(timer);
  }, []);
  return (
    <>
      <Section title={t('care.title')}>
        {restoredAt && <Note>{t('care.restored', { time: dateTime(restoredAt) })}</Note>}
        <ul className="health-checks">
          {checks.map(({ title, state, found, todo }) => {
            const Icon = icons[state];
            return (
              <li key={title} data-state={state}>
                <Icon size={16} role="img" aria-label={t(`care.state.${state}`)} />
                <span>{t(title)}</span>
                <b>{found}</b>
                {todo && <p>{todo}</p>}
              </li>
            );
          })}
        </ul>
      </Section>
      {isAdministrator && <BackupsPart />}
    </>
  );
}
