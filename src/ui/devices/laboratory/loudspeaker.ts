// Plays a channel of the D/A converter: each snapshot's stretch of it, joined to the end of the last.
import { LOUDSPEAKER_CHANNEL, soundOf } from '../../../media/laboratory/traces';
import { awake } from '../../actions/sounds';
import { useDevices } from '../../state/device-store';
import { useMachine } from '../../state/machine-store';

const LOUDNESS = 0.35;
/** Snapshots come unevenly, so the sound is kept this many seconds behind them. */
const LAG = 0.15;
/** Further behind than this, or after such a leap in time, the sound starts afresh. */
const MOST_LAG = 0.5;

export function connectLoudspeaker(): void {
  let output: AudioNode | undefined;
  /** How far the sound has come: in the machine's seconds, and in the audio clock's samples. */
  let [heard, due] = [-Infinity, 0];

  useDevices.subscribe(({ dac }) => {
    if (!dac || !(LOUDSPEAKER_CHANNEL in dac.outputs.levels)) return;
    const { seconds } = dac.outputs;
    const { speed, skipping } = useMachine.getState();
    if (speed !== 1 || skipping || seconds < heard || seconds > heard + MOST_LAG) heard = seconds;
    const context = seconds > heard ? awake()?.context : undefined;
    if (!context) return;

    const { sampleRate, currentTime } = context;
    const length = Math.floor((seconds - heard) * sampleRate);
    if (length === 0) return;
    const samples = soundOf(dac.trace.words, heard, length, sampleRate);
    heard += length / sampleRate;
    const lag = due / sampleRate - currentTime;
    if (lag > MOST_LAG) return;
    if (lag <= 0) due = Math.round((currentTime + LAG) * sampleRate);

    if (!output) {
      output = new GainNode(context, { gain: LOUDNESS });
      // A steady level makes no sound.
      output.connect(new BiquadFilterNode(context, { type: 'highpass', frequency: 20 })).connect(context.destination);
    }
    const buffer = context.createBuffer(1, length, sampleRate);
    buffer.copyToChannel(samples, 0);
    const source = new AudioBufferSourceNode(context, { buffer });
    source.connect(output);
    source.start(due / sampleRate);
    due += length;
  });
}
