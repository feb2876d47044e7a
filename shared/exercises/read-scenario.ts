import { Refusal } from '../record/refusal';
import { catalogue, type TextKey } from '../text/catalogue';
import { parseJsonFile } from '../text/json-file';
import type { Bilingual } from '../text/language';
import { createWords, english, type Words } from '../text/words';
import { readText, SCENARIO_FORMAT, scenarioSchema, textSchema, type Scenario } from './scenario';
import { excerpt, memberOf, problemsOf, type Problem } from './scenario-problems';

const MEGABYTE = 2 ** 20;
/** As compact UTF-8, which must fit in one command. */
const MOST_MEGABYTES = 1.5;
/** As saved, with its spacing and in any encoding. */
export const SCENARIO_FILE_MEGABYTES = 8;

const persian = createWords('fa');
const inBoth = (say: (words: Words) => string): Bilingual => ({ en: say(english), fa: say(persian) });

/** As the editor labels it; a field that the editor does not show goes by its name in the file. */
function fieldName(key: PropertyKey, words: Words): string {
  const label = `scenarioField.${String(key)}`;
  return label in catalogue ? words.t(label as TextKey) : String(key);
}

function whereIs({ path }: Problem, file: unknown, words: Words): string {
  const [list = '', index] = path;
  const fields = path.filter((key) => typeof key === 'string').map((key) => fieldName(key, words));
  if (typeof index !== 'number') return words.list(fields) || words.t('scenarios.whole');
  const written = textSchema.safeParse(memberOf(memberOf(memberOf(file, list), index), 'text')).data;
  const text = written ? excerpt(readText(written, words).trim()) : '';
  const item = words.t(list === 'injects' ? 'scenarios.injectNumber' : 'scenarios.objectiveNumber', {
    number: index + 1,
  });
  return words.list([text ? words.t('scenarios.quoting', { item, text }) : item, ...fields.slice(1)]);
}

/** The one reader of scenarios, wherever they come from. It refuses with the first problem and where it is. */
export function readScenario(file: unknown): Scenario {
  const format = memberOf(file, 'format');
  if (typeof format === 'number' && format > SCENARIO_FORMAT) throw new Refusal('scenario.newer', { format });
  if (format === undefined || memberOf(file, 'injects') === undefined) throw new Refusal('scenario.notOne');
  const [problem] = problemsOf(file);
  if (problem)
    throw new Refusal('scenario.problem', {
      where: inBoth((words) => whereIs(problem, file, words)),
      cause: inBoth((words) => words.t(problem.cause, problem.values)),
    });
  const scenario = scenarioSchema.parse(file);
  if (new TextEncoder().encode(JSON.stringify(scenario)).length > MOST_MEGABYTES * MEGABYTE)
    throw new Refusal('scenario.tooLarge', { megabytes: MOST_MEGABYTES });
  return scenario;
}

export function requireScenarioFileSize(bytes: number): void {
  if (bytes > SCENARIO_FILE_MEGABYTES * MEGABYTE)
    throw new Refusal('scenario.tooLarge', { megabytes: SCENARIO_FILE_MEGABYTES });
}

export function readScenarioFile(bytes: Uint8Array): Scenario {
  requireScenarioFileSize(bytes.length);
  const codes = {
    encoding: 'scenario.encoding',
    empty: 'scenario.empty',
    notJson: 'scenario.notJson',
  } as const;
  return readScenario(parseJsonFile(bytes, codes));
}
