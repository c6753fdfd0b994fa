import { Standing } from '../debugger-bar/Standing';
import { inspected } from '../inspected';
import { PaneFrame } from './PaneFrame';

export default inspected('processor', (inspection) => (
  <PaneFrame bar={undefined}>
    <div className="debugger-bar scrolling">
      <Standing {...inspection} />
    </div>
  </PaneFrame>
));
