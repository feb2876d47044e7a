import { Button, TextInput } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { issueCap, standingIssues, usualSender } from '../../../shared/warnings/issue';
import { isCancelled } from '../../../shared/warnings/standing';
import { warningKind, type Issued, type Warning } from '../../../shared/warnings/warning';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { currentState, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Section } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';
import { saveFile } from '../../ui/save-file';

function save({ type, sentAt, xml }: Issued): void {
  const name = `cap-${sentAt.slice(0, 19).replace(/[-:]/g, '')}Z-${type.toLowerCase()}.xml`;
  saveFile(name, new Blob([xml], { type: 'application/cap+xml' }));
}

export function Issuing({ warning }: { warning: Warning }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { id: warningId, issued } = warning;
  const { send, refusal } = useSender();
  // Never cleared: a centre signs all its messages with one name.
  const signature = useDraft('warnings/sender', { sender: useSelect(usualSender) });
  const draft = useDraft(`warnings/issue/${warningId}`, { note: '' });
  const isOut = standingIssues(warning).length > 0;
  const mayIssue = warning.isConfirmed === true && !isCancelled(warning);

  async function issue(cancels: boolean): Promise<void> {
    const sender = signature.values.sender.trim() || undefined;
    const id = await send(issueCap, { warningId, cancels, sender, ...draft.values });
    if (!id) return;
    draft.clear();
    const message = currentState()
      .get(warningKind, warningId)
      ?.issued.find(({ identifier }) => identifier === id);
    if (message) save(message);
  }

  return (
    <Section title={t('warnings.cap')}>
      <p className="dim">{t(mayIssue || isOut ? 'warnings.capAbout' : 'refusal.warning.notConfirmed')}</p>
      {issued.length > 0 && (
        <ul>
          {issued.map((message) => (
            <li key={message.identifier}>
              <button className="list-row" title={t('warnings.saveAgain')} onClick={() => save(message)}>
                <IconDownload size={14} aria-hidden />
                <span className="grow">{t(`warnings.type.${message.type}`)}</span>
                <span className="dim">{words.dateTime(message.sentAt)}</span>
              </button>
            </li>
          ))}
        </ul>
      )}
      {(mayIssue || isOut) && (
        <>
          <div className="columns">
            <TextInput label={t('warnings.sender')} dir="ltr" {...signature.field('sender')} />
            <TextInput label={t('warnings.note')} dir="auto" {...draft.field('note')} />
          </div>
          <div className="row wrapping">
            {mayIssue && (
              <Button variant="default" onClick={(event) => event.detail < 2 && void issue(false)}>
                {t(isOut ? 'warnings.issueUpdate' : 'warnings.issueAlert')}
              </Button>
            )}
            {isOut && (
              <Button variant="default" onClick={(event) => event.detail < 2 && void issue(true)}>
                {t('warnings.issueCancel')}
              </Button>
            )}
          </div>
        </>
      )}
      <RefusalNote refusal={refusal} />
    </Section>
  );
}
