import { requireElement } from '../../helpers/label.js';
import { coordinatorAround, coordinatorOf } from '../coordinator/find-coordinator.js';
import type { AnyPageSide, CoordinatorContext, MessageOf } from './types.js';

export interface ContextOptions {
  /** The element may also be the coordinator's root. */
  orRoot?: boolean;
  /** Page sides that the command has imported, by behavior. Each takes the place of one that would have to be loaded. */
  pageSides?: Readonly<Record<string, AnyPageSide>>;
}

/** For commands: the coordinator that `element` is inside. */
export function contextOf<Behavior = unknown>(
  element: Element | null,
  { orRoot = false, pageSides = {} }: ContextOptions = {},
): CoordinatorContext<Behavior> {
  requireElement(element, 'contextOf');
  const coordinator = orRoot ? coordinatorOf(element) : coordinatorAround(element);
  for (const [behavior, side] of Object.entries(pageSides)) coordinator.pageSides.provide(behavior, side);
  return coordinator.context;
}

/** Gives `message` to the `onMessage` hook of the element's behavior. It must be something `structuredClone` can copy. */
export function send<Behavior = unknown>(element: Element | null, message: MessageOf<Behavior>): void {
  requireElement(element, 'send');
  contextOf(element).send(element, message);
}
