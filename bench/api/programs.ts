/** The programs whose type-checking is measured on a whole API: its schemas, and one use of each. */
import { sourceOf, type Library } from './dialects.js';
import type { Api } from './model.js';

type Use = (schema: string) => string;

const asking =
  (call: Use): Use =>
  (s) =>
    `export const use_${s} = (x: unknown) => ${call(s)};`;

const naming =
  (type: string): Use =>
  (s) =>
    `export type Of_${s} = ${type}<typeof ${s}>;\nexport const keys_${s} = (x: Of_${s}) => Object.keys(x ?? {});`;

const IN_ZOD = asking((s) => `${s}.parse(x)`);

export interface Program {
  readonly name: string;
  readonly casewise: Use;
  readonly zod: Use;
  /** The most instantiations that it may take on GitHub's schemas, in times those of zod. */
  readonly budget: number;
}

const call = (name: string, code: Use): Program => ({
  name,
  casewise: asking(code),
  zod: IN_ZOD,
  budget: 2,
});

const built = (name: string, code: Use): Program => ({
  name,
  casewise: (s) =>
    `export const built_${s} = ${code(s)};\n${asking(() => `d.decode(built_${s}, x)`)(s)}`,
  zod: IN_ZOD,
  budget: 2.5,
});

export const PROGRAMS: readonly Program[] = [
  call('decode', (s) => `d.decode(${s}, x)`),
  { ...call('tryDecode', (s) => `d.tryDecode(${s}, x)`), zod: asking((s) => `${s}.safeParse(x)`) },
  call('parse', (s) => `c.parse(${s}, x)`),
  { ...call('validate', (s) => `c.validate(${s}, x)`), zod: asking((s) => `${s}.safeParse(x)`) },
  call('matches', (s) => `(c.matches(${s}, x) ? x : undefined)`),
  { name: 'Infer', casewise: naming('c.Infer'), zod: naming('z.input'), budget: 2 },
  { name: 'Decoded', casewise: naming('d.Decoded'), zod: naming('z.output'), budget: 2 },
  built('schema', (s) => `c.schema(${s})`),
  built('decoder', (s) => `d.decoder(${s})`),
  built('compile(decoder)', (s) => `compile(d.decoder(${s}))`),
];

export const programOf = (
  api: Api,
  program: Program,
  library: Exclude<Library, 'valibot'>,
): string =>
  [
    sourceOf(api, library),
    library === 'casewise' ? `import { compile } from 'casewise/compile';` : '',
    ...api.roots.map(program[library]),
  ].join('\n');
