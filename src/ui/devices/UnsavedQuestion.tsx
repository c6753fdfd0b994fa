import { Dialog } from '../common/Dialog';
import { complain } from '../state/notices';
import { usePeripherals } from '../state/peripheral-store';
import { saveImage, unitName } from './drive-actions';
import { useDeviceQuestion, type Unsaved } from './question-store';

const close = (): void => useDeviceQuestion.setState({ unsaved: undefined });

export default function UnsavedQuestion({ units, proceed }: Unsaved) {
  const media = usePeripherals((state) => state.media);

  function goOn(): void {
    close();
    proceed();
  }

  async function saveFirst(): Promise<void> {
    for (const unit of units) await saveImage(unit);
    goOn();
  }

  return (
    <Dialog title="Unsaved changes" onClose={close}>
      <div className="stack">
        {units.map((unit) => (
          <p key={unit}>
            {media[unit]?.label} on {unitName(unit)} has been written to since it was last saved to a file.
          </p>
        ))}
        <div className="row">
          <button className="primary" onClick={() => void saveFirst().catch(complain('The image cannot be saved'))}>
            Save it first
          </button>
          <button onClick={goOn}>Discard the changes</button>
          <button onClick={close}>Cancel</button>
        </div>
      </div>
    </Dialog>
  );
}
