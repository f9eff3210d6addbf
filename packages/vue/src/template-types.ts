// Lets vue-tsc check `data-` attributes and `@scrollwork:…` listeners. It follows the dom package's two lists, so what an
// app adds to those is checked too.
import type { ElementOptions, ScrollworkEventMap } from '@scrollwork/dom';

type KebabCase<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${KebabCase<Rest>}`
  : '';

/** Words after the third are not checked, since the number of combinations would be too much for TypeScript. */
type Words<Word extends string> = Word | `${Word} ${Word}${'' | ` ${Word}${'' | ` ${string}`}`}`;

/** An option as a template has it: as text, or bound to a value. Vue would join an array with commas, so lists are text. */
type Written<Value> = Value extends readonly (infer Item)[]
  ? string extends Item
    ? string
    : Words<Item & string>
  : Value extends boolean
    ? Value | `${Value}` | ''
    : Value extends number
      ? Value | `${Value}`
      : Value;

type Listeners = {
  [Type in keyof ScrollworkEventMap as `on${Capitalize<Type>}`]?: (event: ScrollworkEventMap[Type]) => void;
};

type Attributes = {
  [Name in keyof ElementOptions as `data-${KebabCase<Name>}`]?: Written<ElementOptions[Name]> | null;
};

/** What a component passes on to its element. On a component, vue-tsc looks attributes up in camel case. */
export type PassedOn = Listeners & {
  [Name in keyof ElementOptions as `data${Capitalize<Name>}`]?: Written<ElementOptions[Name]> | null;
};

declare module 'vue' {
  interface HTMLAttributes extends Attributes, Listeners {}
}
