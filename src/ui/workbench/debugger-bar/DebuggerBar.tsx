import type { Inspection } from '../../../worker/debug-requests';
import { foldsDebugger, useView } from '../../state/view-store';
import { useOpenBench, useStepUnit } from '../bench';
import { Controls } from './Controls';
import { inspected } from '../inspected';
import '../parts.css';
import './debugger-bar.css';
import { Standing } from './Standing';

function DebuggerBar(inspection: Inspection) {
  useOpenBench();
  const { unit } = useStepUnit();
  const isFolded = useView(foldsDebugger);
  return (
    <div className="debugger-bar">
      <Controls inspection={inspection} unit={unit} onUnit={(unit) => useStepUnit.setState({ unit })} />
      {!isFolded && <Standing {...inspection} />}
    </div>
  );
}

export default inspected('processor', DebuggerBar);
