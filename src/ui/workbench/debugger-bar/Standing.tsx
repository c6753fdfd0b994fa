// Where the run stands: its registers, its counts, and what it just did.
import type { Inspection } from '../../../worker/debug-requests';
import Narration from '../../common/Narration';
import { useStepUnit } from '../bench';
import { useNameOf } from '../resident';
import { Registers } from './Registers';
import { RunSummary } from './RunSummary';

export function Standing(inspection: Inspection) {
  const nameOf = useNameOf();
  const { unit } = useStepUnit();
  return (
    <>
      <Registers {...inspection} />
      <RunSummary {...inspection} />
      <Narration byTimeState={unit === 'time-state'} nameOf={nameOf} />
    </>
  );
}
