import { useEffect } from 'react';
import type { InspectionDepth } from '../../worker/debug-requests';
import { request } from './connection';
import { useInspection } from './inspection-store';

const wanted: InspectionDepth[] = [];

function ask(): void {
  const depth = wanted.includes('everything') ? 'everything' : (wanted.at(0) ?? 'none');
  useInspection.setState({ depth });
  // A worker that is being restarted asks again by itself.
  request('inspect', depth).catch(() => undefined);
}

/** Has the worker send inspections for as long as the component is there. */
export function useInspecting(depth: InspectionDepth): void {
  useEffect(() => {
    wanted.push(depth);
    ask();
    return () => {
      wanted.splice(wanted.indexOf(depth), 1);
      ask();
    };
  }, [depth]);
}
