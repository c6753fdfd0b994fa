import { setFlagsFromString } from 'node:v8';

// Node 20 can leave the fast path for good in code that was patched into a running loop, at 60% of its speed.
// The engine's loops are short, so it loses nothing by doing without that.
setFlagsFromString('--no-use-osr');
