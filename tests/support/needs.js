// What some tests need from outside the project. In CI they run regardless, and so fail if it is missing.
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { simhInstalled } from './simh.js';

export const ROOT = resolve(import.meta.dirname, '../..');
export const sharedPath = (...parts) => join(process.env.PDP15_SHARED ?? join(ROOT, '../shared'), ...parts);
export const sharedBytes = (path) => new Uint8Array(readFileSync(sharedPath(path)));

export const lacksShared = !process.env.CI && !existsSync(sharedPath('media'));
export const lacksSimh = !process.env.CI && !simhInstalled;
