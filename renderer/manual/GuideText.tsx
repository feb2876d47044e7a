import { useMemo, type ReactNode } from 'react';
import Markdown, { type Components } from 'react-markdown';
import rehypeSlug from 'rehype-slug';
import remarkGfm from 'remark-gfm';
import type { Language } from '../../shared/text/language';
import { linkedImage, linkedPlace, textOf } from './bundled';
import { showGuide, type Guide } from './guides';

/** Keeps a heading's id apart from those of the console. */
export const HEADING_PREFIX = 'guide-';

function partsOf(guide: Guide, language: Language): Components {
  return {
    a({ href = '', children }) {
      const place = linkedPlace(href, guide, language);
      if (!place) return <>{children}</>;
      return (
        <a
          href={`#${HEADING_PREFIX}${place.heading}`}
          onClick={(event) => {
            event.preventDefault();
            showGuide(place);
          }}
        >
          {children}
        </a>
      );
    },
    img({ src = '', alt }) {
      const address = linkedImage(src, guide, language);
      return address ? <img src={address} alt={alt} /> : <>{alt}</>;
    },
    code: ({ children }) => <code dir="ltr">{children}</code>,
  };
}

export function GuideText({ guide, language }: { guide: Guide; language: Language }): ReactNode {
  const parts = useMemo(() => partsOf(guide, language), [guide, language]);
  return (
    <div className="guide">
      <Markdown
        skipHtml
        remarkPlugins={[remarkGfm]}
        rehypePlugins={[[rehypeSlug, { prefix: HEADING_PREFIX }]]}
        components={parts}
      >
        {textOf(guide, language)}
      </Markdown>
    </div>
  );
}
