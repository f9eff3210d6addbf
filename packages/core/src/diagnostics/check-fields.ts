// Warns of what is wrong with a definition as it is written. behavior/repair.ts makes it safe to serve.
import type { Behavior } from '../behavior/define-behavior.js';
import { isSelector } from '../behavior/is-selector.js';
import { type Fields, isNamed, isOption, isRecord } from '../behavior/repair.js';
import { LAYOUT_OPTIONS } from '../layout/layout-options.js';
import { kebabCase, spelling } from '../spelling.js';
import { likeliest, nearest } from './nearest.js';
import { FOREIGN_FIELDS, HOOKS, PART_FIELDS, ROLES, TRAITS } from './vocabulary.js';
import { show, type Warn } from './warn.js';

const didYouMean = (name: string | undefined): string => (name ? ` Did you mean ${name}?` : '');

/** Checks the fields of a definition or a part. */
class FieldCheck {
  constructor(
    readonly fields: Fields,
    readonly warn: Warn,
    /** What comes before a field's name, as in `parts.title.`. */
    readonly path = '',
  ) {}

  wrong(field: string, fix: string, value = this.fields[field]): void {
    this.warn(this.path + field, `has ${show(value)} as ${this.path}${field}. ${fix}`);
  }

  choice(field: string, words: readonly string[]): void {
    const value = this.fields[field];
    if (value === undefined || words.includes(value as string)) return;
    const near = likeliest(String(value), words);
    this.wrong(field, `Use one of ${words.map(show).join(', ')}.${didYouMean(near && show(near))}`);
  }

  selector(field: string): void {
    const value = this.fields[field];
    if (value && !isSelector(value)) this.wrong(field, 'Use a CSS selector. One for children starts with ":scope >".');
  }

  texts(field: string): void {
    const value = this.fields[field];
    if (value === undefined || (Array.isArray(value) && value.every((item) => typeof item === 'string'))) return;
    this.wrong(field, 'Use a list of strings.');
  }

  record(field: string, checkEntry: (name: string, entries: FieldCheck) => void): void {
    const value = this.fields[field];
    if (value === undefined) return;
    if (!isRecord(value)) this.wrong(field, 'Use an object, with a name for each entry.');
    const entries = new FieldCheck(isRecord(value) ? value : {}, this.warn, `${this.path}${field}.`);
    for (const name of Object.keys(entries.fields)) checkEntry(name, entries);
  }
}

function checkText(name: string, entries: FieldCheck): void {
  const value = entries.fields[name];
  if (value !== undefined && typeof value !== 'string') entries.wrong(name, 'Use a string.');
}

function checkOption(name: string, options: FieldCheck): void {
  if (!isOption(options.fields[name])) options.wrong(name, 'Use an option, such as option.number(1).');
}

function checkPart(name: string, parts: FieldCheck): void {
  const spec = parts.fields[name];
  const part = new FieldCheck(isRecord(spec) ? spec : {}, parts.warn, `${parts.path}${name}.`);
  const known = Object.keys(PART_FIELDS);
  const unknown = Object.keys(part.fields).filter((field) => !known.includes(field));
  for (const field of unknown) {
    const near = likeliest(field.replace(/^selector$/, 'select'), known);
    part.wrong(field, `A part has only ${known.join(', ')}.${didYouMean(near)}`);
  }
  if (!part.fields.select && !part.fields.pseudo && unknown.length === 0)
    parts.wrong(name, 'Say which elements it is, as in { select: ".title" }.');
  part.selector('select');
  part.selector('textOf');
  part.choice('pseudo', ['::before', '::after', '::backdrop']);
  checkReading(part);
}

/** What a definition and a part have in common. */
function checkReading(check: FieldCheck): void {
  check.texts('css');
  check.record('options', checkOption);
  check.record('parts', checkPart);
}

function checkDefaults(check: FieldCheck): void {
  const known = Object.keys({ ...LAYOUT_OPTIONS, ...(check.fields.options as Fields | undefined) });
  check.record('defaults', (name, defaults) => {
    if (!known.map(kebabCase).includes(kebabCase(name))) {
      const near = likeliest(name.replace(/^(data|layout)/, ''), known);
      defaults.wrong(name, `That is neither one of its options nor a layout attribute.${didYouMean(near)}`);
    }
    checkText(name, defaults);
  });
}

function checkDependsOn(check: FieldCheck): void {
  const { dependsOn } = check.fields;
  if (dependsOn === undefined || typeof dependsOn === 'function') return;
  const listed: unknown[] = [dependsOn].flat();
  const fix = 'Use a list of behaviors that you import, as in [appBar], or a function.';
  if (!Array.isArray(dependsOn)) check.wrong('dependsOn', fix);
  for (const each of listed) if (!isNamed(each)) check.warn('dependsOn', `has ${show(each)} in dependsOn. ${fix}`);
}

/** A definition may hold helpers and constants too, so an unknown field is only reported if it looks like one of ours. */
function checkNames({ fields, warn }: FieldCheck): void {
  const known = Object.keys({ ...TRAITS, ...HOOKS });
  const code = Object.values(fields).filter((value) => typeof value === 'function');
  for (const field of Object.keys(fields)) {
    if (known.includes(field) || code.some((each) => String(each).includes(`this.${field}`))) continue;
    const isHook = /^on[A-Z]/.test(field);
    const near = Object.hasOwn(FOREIGN_FIELDS, spelling(field))
      ? FOREIGN_FIELDS[spelling(field)]
      : (isHook ? likeliest : nearest)(field, known);
    const meant = Object.hasOwn(LAYOUT_OPTIONS, field) ? `defaults: { ${field} }` : near;
    const fix = meant ? didYouMean(meant) : ` The hooks are ${Object.keys(HOOKS).join(', ')}.`;
    if (meant || isHook) warn(field, `has ${field}, which nothing will ${isHook ? 'call' : 'read'}.${fix}`);
  }
}

/** The hooks that are called only if the definition has another field too, and what to do about that. */
const NEEDS: readonly (readonly [hook: keyof Behavior, field: keyof Behavior, fix: string])[] = [
  ['onScroll', 'scrolls', 'For the list, use onNestedScroll. If the element itself scrolls, add scrolls: "y" or "x".'],
  [
    'onScrollEnd',
    'scrolls',
    'For the list, use onStopNestedScroll. If the element itself scrolls, add scrolls: "y" or "x".',
  ],
  ['onKey', 'keys', 'List the keys that it wants, as in keys: ["Enter"].'],
  ['onPointer', 'onInterceptPointer', 'Add an onInterceptPointer that returns true to take a gesture.'],
];

export function checkFields(behavior: Behavior, warn: Warn): void {
  const check = new FieldCheck({ ...behavior }, warn);
  const { fields } = check;
  checkNames(check);
  check.choice('role', Object.keys(ROLES));
  check.choice('scrolls', ['x', 'y']);
  check.choice('pointers', ['all', 'own']);
  check.selector('defaultFor');
  check.selector('grips');
  check.texts('keys');
  check.record('style', checkText);
  checkReading(check);
  checkDefaults(check);
  checkDependsOn(check);
  if (fields.lazy && fields.role !== 'inline') warn('lazy', 'is lazy, which needs role: "inline". Add that.');
  for (const [hook, field, fix] of NEEDS)
    if (fields[hook] && !fields[field]) warn(hook, `has ${hook}, which nothing will call. ${fix}`);
}
