// The XY15 plotter: its paper, and the pen on its carriage.
import { INCH, frameOf, isJoined, markX, markY, type Frame } from '../../../media/laboratory/drawing';
import { useDevices } from '../../state/device-store';
import { useMachine } from '../../state/machine-store';
import { send } from '../../state/operator';
import { DeviceCard } from '../DeviceCard';
import './plotter.css';
import { saveFile } from '../save-file';
import { usePainter, type Painter } from '../use-painter';

const INK = '#1b2a6b';
const PEN = '#c8372d';

/** Draws the frame in the middle of the canvas, as large as it will go. Gives the hundredths of an inch in a pixel. */
function fit(context: CanvasRenderingContext2D, { left, top, width, height }: Frame): number {
  const { canvas } = context;
  const scale = Math.min(canvas.width / width, canvas.height / height);
  const [x, y] = [(canvas.width - width * scale) / 2, (canvas.height - height * scale) / 2];
  context.setTransform(scale, 0, 0, scale, x - left * scale, y - top * scale);
  return devicePixelRatio / scale;
}

/** Ink is added to a sheet out of sight, so that a long drawing costs no more for each frame than a short one. */
const paintPlot: Painter = (context) => {
  const { width, height } = context.canvas;
  const sheet = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  let drawn = { edition: -1, length: 0, travel: 0, frame: frameOf(new Int32Array(), 0) };
  let shown: unknown;
  return ({ plotter }) => {
    if (!sheet || !plotter || plotter === shown) return;
    shown = plotter;
    const { marks, pen, travel } = plotter;
    const { words, edition } = marks;
    const needed = frameOf(words.subarray(drawn.length), travel, pen.y);
    const outgrown = needed.top < drawn.frame.top || needed.top + needed.height > drawn.frame.top + drawn.frame.height;
    if (edition !== drawn.edition || travel !== drawn.travel || outgrown) {
      drawn = { edition, length: 0, travel, frame: frameOf(words, travel, pen.y) };
      sheet.reset();
    }
    Object.assign(sheet, {
      strokeStyle: INK,
      lineCap: 'round',
      lineJoin: 'round',
      lineWidth: 1.2 * fit(sheet, drawn.frame),
    });
    sheet.beginPath();
    for (let at = Math.max(0, drawn.length - 1); at < words.length; at++) {
      if (!isJoined(words[at])) sheet.moveTo(markX(words[at]), -markY(words[at]));
      sheet.lineTo(markX(words[at]) + 0.01, -markY(words[at]));
    }
    sheet.stroke();
    drawn.length = words.length;

    context.reset();
    context.drawImage(sheet.canvas, 0, 0);
    const pixel = fit(context, drawn.frame);
    context.fillStyle = '#00000018';
    context.fillRect(-width * pixel, -pen.y - 3 * pixel, 3 * width * pixel, 6 * pixel);
    // The carriage's rail is marked in inches, which shows the paper's width.
    context.fillStyle = '#00000060';
    for (let x = 0; x <= travel; x += INCH) context.fillRect(x - pixel / 2, -pen.y - 3 * pixel, pixel, 6 * pixel);
    Object.assign(context, { fillStyle: PEN, strokeStyle: PEN, lineWidth: 1.5 * pixel });
    context.arc(pen.x, -pen.y, (pen.down ? 3 : 5) * pixel, 0, 2 * Math.PI);
    if (pen.down) context.fill();
    context.stroke();
  };
};

export default function PlotterCard() {
  const isBlank = useDevices(({ plotter }) => !plotter?.marks.words.length);
  const isDry = useDevices(({ plotter }) => plotter?.isDry);
  const calcomp = useMachine(({ config }) => config.calcomp);
  const step = useMachine(({ config }) => config.plotterStep);
  const [rate, inches] = calcomp === 563 ? [200, 31] : [300, 12];
  const buttons = (
    <>
      <button
        className="quiet"
        aria-label="Save the drawing"
        disabled={isBlank}
        onClick={() => saveFile('plotter', 'plot.svg', 'image/svg+xml')}
      >
        Save
      </button>
      <button className="quiet" onClick={() => send({ kind: 'erase', unit: 'plotter' })}>
        New paper
      </button>
    </>
  );
  return (
    <DeviceCard
      name="Plotter"
      type={`XY15 · ${calcomp}`}
      about={`It makes ${rate} steps a second, each ${step} inch, on paper ${inches} inches wide. Its codes are unconfirmed.`}
      trouble={isDry ? 'Out of ink' : ''}
      takenOut={{ plotter: false }}
      isSquare
      buttons={buttons}
    >
      <div className="plotter-paper">
        <div className="picture">
          <canvas ref={usePainter(paintPlot)} role="img" aria-label={isBlank ? 'Blank paper' : 'The drawing'} />
        </div>
      </div>
    </DeviceCard>
  );
}
