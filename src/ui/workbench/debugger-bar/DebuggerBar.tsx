import { useState } from 'react';
import type { StepUnit } from '../../../debugger/units';
import type { Inspection } from '../../../worker/debug-requests';
import Narration from '../../common/Narration';
import { useOpenBench } from '../bench';
import { Controls } from './Controls';
import { inspected } from '../inspected';
import { Registers } from './Registers';
import { useNameOf } from '../resident';
import { RunSummary } from './RunSummary';
import '../parts.css';
import './debugger-bar.css';

function DebuggerBar(inspection: Inspection) {
  useOpenBench();
  const nameOf = useNameOf();
  const [unit, setUnit] = useState<StepUnit>('instruction');
  return (
    <div className="debugger-bar">
      <Controls inspection={inspection} unit={unit} onUnit={setUnit} />
      <Registers {...inspection} />
      <RunSummary {...inspection} />
      <Narration byTimeState={unit === 'time-state'} nameOf={nameOf} />
    </div>
  );
}

export default inspected('processor', DebuggerBar);
