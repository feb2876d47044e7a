import { scenarioSchema } from '../../shared/exercises/scenario';
import { packFileSchema } from '../../shared/protocols/pack-schema';
import { commandTypes } from '../../shared/registry';

const PROSE = 'Any words: <"=\u202e';
const HOLDS_NO_TEXT = ['number', 'boolean', 'enum', 'literal', 'null'];

/** What a field holds whose schema leaves the reading to its command. */
const readByCommand = {
  'pack.load file': packFileSchema,
  'scenario.save scenario': scenarioSchema,
  // It has the fields of the entry that it replaces, which are those of that entry's command.
  'log.correct replacement': null,
};

/** Any line passes their schemas, but the rules take only the id or code of something that exists. */
const references = [
  /Ids?(\.\*)?$/,
  /^centre\.configure (timeZone|university)$/,
  /^log\.correct entry$/,
  /^((station|unit)\.\w+|mission\.assign) (code|station|team)$/,
  /^(person\.\w+|damage\.record) (university|station)$/,
  /^(load\.\w+|plan\.accept) (loads\.\*\.)?unit$/,
  /^county\.\w+ (county|province|university)$/,
  /^settlement\.save settlement$/,
  /^rapid\.file corrects$/,
  /^(pack\.\w+|calls\.configure) (pack\.\w+|doubts\.\*|edits\.\*\.(path|priority))$/,
  /^call\.(choosePriority priority|close outcome|link to)$/,
  /^exercise\.observe objective$/,
  /^centre\.lendUnits codes\.\*$/,
  /^conflict\.settle (sides\.\*|remedy)$/,
  // No reference, but CAP forbids spaces and markup in it.
  /^warning\.issue sender$/,
];

/** `*` stands for any place in a list, or any key. A kind of schema that is not known here throws. */
function pathsIn(schema, type, path) {
  const under = (inner, ...keys) => pathsIn(inner, type, [...path, ...keys]);
  const { def } = schema;
  const name = `${type} ${path.join('.')}`;
  if (HOLDS_NO_TEXT.includes(def.type)) return [];
  if (def.innerType) return under(def.innerType);
  if (def.type === 'string' || def.in?.def.type === 'string')
    return schema.safeParse(PROSE).success ? [path.join('.')] : [];
  if (def.type === 'pipe') return under(def.in.def.type === 'transform' ? def.out : def.in);
  if (def.type === 'object') return Object.entries(def.shape).flatMap(([key, inner]) => under(inner, key));
  if (def.type === 'array') return under(def.element, '*');
  if (def.type === 'tuple') return def.items.flatMap((inner) => under(inner, '*'));
  if (def.type === 'union') return def.options.flatMap((inner) => under(inner));
  if (def.type === 'record')
    return (def.keyType.options ?? ['*']).flatMap((key) => under(def.valueType, key));
  if (name in readByCommand) return readByCommand[name] ? under(readByCommand[name]) : [];
  throw new Error(`Does ${name}, of the kind "${def.type}", hold text?`);
}

/** The paths of the fields that take free text, by the type of their command. */
export const textFields = new Map(
  Array.from(commandTypes, ([type, { fields }]) => [
    type,
    [...new Set(pathsIn(fields, type, []))].filter(
      (path) => !references.some((pattern) => pattern.test(`${type} ${path}`)),
    ),
  ]),
);
