// The VP15's storage tube or scope.
import { useMachine } from '../../state/machine-store';
import { send } from '../../state/operator';
import { enlargePane, useStage } from '../../state/stage-store';
import { DeviceCard } from '../DeviceCard';
import './display.css';
import { LightPen } from './LightPen';
import { paintGlowing, paintStored } from './paint-screen';
import { Players } from './Players';
import { saveFile } from '../save-file';
import { usePainter } from '../use-painter';

function StoredPicture() {
  return <canvas ref={usePainter(paintStored)} role="img" aria-label="The stored picture" />;
}

const FORMS = {
  vp15a: {
    look: 'screen',
    about: "A stored point stays until the tube is erased. Its codes come from DEC's handler for DOS-15.",
  },
  vp15bl: {
    look: 'screen scope',
    about: "A point fades unless it is drawn again. The light pen's and the brightness codes are unconfirmed.",
  },
  vp15c: {
    look: 'screen wide',
    about: "A VR12, of 9 inches by 7, with no light pen. We give it the VP15BL's codes and brightnesses.",
  },
};

function Screen({ form }: { form: keyof typeof FORMS }) {
  return (
    <div className={FORMS[form].look}>
      <div>
        {form === 'vp15a' && <StoredPicture />}
        <canvas ref={usePainter(paintGlowing)} role="img" aria-label="The refreshed picture" />
        {form === 'vp15bl' && <LightPen />}
      </div>
    </div>
  );
}

export default function DisplayCard() {
  const form = useMachine(({ config }) => (config.scope ? config.scopeModel : 'vp15a'));
  const isScope = form !== 'vp15a';
  const enlarged = useStage((state) => state.enlarged === 'Display');
  const title = isScope ? 'Scope' : 'Storage tube';
  const buttons = (
    <>
      {!isScope && (
        <button className="quiet" aria-label="Erase the tube" onClick={() => send({ kind: 'erase', unit: 'scope' })}>
          Erase
        </button>
      )}
      <button
        className="quiet"
        aria-label="Save the picture"
        onClick={() => saveFile('scope', 'screen.png', 'image/png')}
      >
        Save
      </button>
      <button
        className="quiet"
        aria-label="Enlarge the screen"
        aria-pressed={enlarged}
        onClick={() => enlargePane(enlarged ? undefined : 'Display')}
      >
        Enlarge
      </button>
    </>
  );
  return (
    <DeviceCard
      name="Display"
      title={title}
      type={form.toUpperCase()}
      about={FORMS[form].about}
      takenOut={{ storageTube: false, scope: false }}
      isSquare
      buttons={buttons}
    >
      <div className="picture tube">
        <Screen form={form} />
        {isScope && <Players />}
      </div>
    </DeviceCard>
  );
}
