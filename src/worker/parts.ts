// The worker fetches a part of itself when a request first needs it. What saves the user's work is never such a part.
import { InputError } from '../isa/input-error';

/** Await it before changing anything. A browser may remember the failure until the page is reloaded. */
export const fetched = <Part>(importing: Promise<Part>): Promise<Part> =>
  importing.catch((cause: unknown) => {
    throw new InputError('a part of the page cannot be loaded. Check the network, and reload the page', { cause });
  });

export const fetchTapesNamedIn = (text: string): Promise<void> =>
  fetched(import('../library/shelf').then((shelf) => shelf.fetchProgramsNamedIn(text)));
