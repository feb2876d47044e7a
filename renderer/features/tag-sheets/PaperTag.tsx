import { memo, type ReactNode } from 'react';
import type { RecordMode } from '../../../shared/centre/centre';
import { vitalNames } from '../../../shared/casualties/card';
import { catalogue, type TextKey } from '../../../shared/text/catalogue';
import { Barcode } from './Barcode';

// Tearing from the bottom leaves the casualty's colour lowest, and can only make it graver.
const strips = ['black', 'red', 'yellow', 'green'] as const;

function Both({ text }: { text: TextKey }): ReactNode {
  const { fa, en } = catalogue[text];
  return (
    <span className="tag-both">
      {fa !== en && <bdi lang="fa">{fa}</bdi>}
      <bdi lang="en">{en}</bdi>
    </span>
  );
}

function Blanks({ texts, isTall }: { texts: TextKey[]; isTall?: boolean }): ReactNode {
  return (
    <div className="tag-blanks" data-tall={isTall || undefined}>
      {texts.map((text) => (
        <Both key={text} text={text} />
      ))}
    </div>
  );
}

/** The same in either language: whoever picks it up can read it. */
export const PaperTag = memo(function PaperTag({ tag, mode }: { tag: string; mode: RecordMode }) {
  return (
    <div className="paper-tag">
      <div className="tag-head">
        <Both text="tags.card" />
        {mode !== 'live' && (
          <b className="tag-sample">
            <Both text={`mode.${mode}`} />
          </b>
        )}
      </div>
      <Barcode text={tag} />
      <b className="tag-number" dir="ltr">
        {tag}
      </b>
      <div className="tag-fields">
        <Blanks texts={['files.column.name']} />
        <Blanks texts={['files.column.nationalId', 'files.column.age', 'files.column.sex']} />
        <Blanks texts={['files.column.scene', 'tags.destination']} />
        <Blanks texts={['tags.findings']} isTall />
        <Blanks texts={['tags.time', ...vitalNames.map((name) => `vital.${name}` as const)]} isTall />
        <Blanks texts={['files.column.contamination', 'files.column.decontaminated']} />
      </div>
      {strips.map((colour) => (
        <div key={colour} className="tag-strip" data-colour={colour}>
          <Both text={`category.${colour}`} />
          <span dir="ltr">{tag}</span>
        </div>
      ))}
    </div>
  );
});
