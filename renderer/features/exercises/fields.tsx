import { Textarea, TextInput } from '@mantine/core';
import { createContext, use, type ReactNode } from 'react';
import type { ScenarioText } from '../../../shared/exercises/scenario';
import type { Problem } from '../../../shared/exercises/scenario-problems';
import type { TextKey } from '../../../shared/text/catalogue';
import { directionOf, otherLanguage, type Language } from '../../../shared/text/language';
import { useWords } from '../../app/words';
import type { TypedInject } from './typed-inject';
import type { TypedScenario } from './typed-scenario';

export interface PartProps {
  typed: TypedScenario;
  /** With `undoable`, the editor says so and offers to take the change back. */
  set(changes: Partial<TypedScenario>, undoable?: TextKey): void;
}

export interface InjectProps {
  typed: TypedScenario;
  inject: TypedInject;
  /** Its path in the scenario's file. */
  at: string;
  change(changes: Partial<TypedInject>): void;
}

export const Editing = createContext<{ language: Language; problems: readonly Problem[] }>({
  language: 'fa',
  problems: [],
});

export const problemsAt = (problems: readonly Problem[], at: string): Problem[] =>
  problems.filter(({ path }) => `${path.join('.')}.`.startsWith(`${at}.`));

/** The first thing wrong at or under a path in the scenario's file, such as "injects.2.text". */
export function useProblem(): (at: string) => string | undefined {
  const { problems } = use(Editing);
  const { t } = useWords();
  return (at) => problemsAt(problems, at).map(({ cause, values }) => t(cause, values))[0];
}

/** For what is not one box. */
export function ProblemLine({ children }: { children?: string }): ReactNode {
  return children && <p className="scenario-problem">{children}</p>;
}

interface FieldProps<Value> {
  label: TextKey;
  at: string;
  value: Value;
  onChange(value: Value): void;
}

/** The other language's text stands faintly in an empty box, to translate from. */
export function TextField({
  label,
  at,
  value,
  onChange,
  rows = 1,
}: FieldProps<ScenarioText> & { rows?: number }): ReactNode {
  const { t } = useWords();
  const { language } = use(Editing);
  return (
    <Textarea
      autosize
      minRows={rows}
      maxRows={10}
      lang={language}
      dir={directionOf(language)}
      label={t(label)}
      placeholder={value[otherLanguage(language)]}
      error={useProblem()(at)}
      value={value[language]}
      onChange={(event) => onChange({ ...value, [language]: event.currentTarget.value })}
    />
  );
}

export function NumberField({ label, at, value, onChange }: FieldProps<string>): ReactNode {
  const { t } = useWords();
  return (
    <TextInput
      label={t(label)}
      error={useProblem()(at)}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
