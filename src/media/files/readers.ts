// All that makes sense of a file for a device. It is large and seldom wanted, so a device's model does not import it:
// whoever mounts a file fetches it, and hands it over.
export { punchDeck } from '../laboratory/cards';
export { describeColumns, samplesIn } from '../laboratory/samples';
export { requireTape } from '../paper-tape/tape';
export { punchText } from '../paper-tape/text-tape';
export { chooseMedium, chooseTape, requireText } from './choose';
export { identify } from './identify';
export { unpack } from './unpack';
