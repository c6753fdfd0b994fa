// Everything on the console that is painted or moulded: bezel, glass, lettering, and the slots for the switches.
import { memo } from 'react';
import * as at from './layout';
import { Paints } from './Paints';

const LIGHT = '#0b93cf';
const DARK = '#1c2558';
const PAINT = '#d9d6c8';
const { PITCH, bitX } = at;

function LampBand({ title, y }: { title: string; y: number }) {
  const [left, width] = [bitX(-0.5), 18 * PITCH];
  return (
    <g stroke={PAINT} strokeWidth="1.8">
      <rect x={left} y={y - 52} width={width} height="17" fill={LIGHT} />
      {[0, 3, 6, 9, 12, 15].map((bit) => (
        <rect
          key={bit}
          x={bitX(bit - 0.5)}
          y={y - 35}
          width={3 * PITCH}
          height="20"
          fill={at.isLightBit(bit) ? LIGHT : DARK}
        />
      ))}
      <text x={left + width / 2} y={y - 38.6} className="band-title" stroke="none">
        {title}
      </text>
    </g>
  );
}

function Glass() {
  const rowLamps = [at.LAMP_ROW.middle, at.LAMP_ROW.bottom].flatMap((y) =>
    Array.from({ length: 18 }, (_, bit) => ({ x: bitX(bit), y })),
  );
  return (
    <g>
      <rect x="22" y="12" width="1516" height="234" rx="16" fill="url(#glass)" stroke="#050506" strokeWidth="2" />
      <path d="M1130 13h260l-150 232h-260z" fill="url(#sheen)" />
      {at.LAMP_BARS.map(({ heading, from, to, y, headingX }) => (
        <g key={`${from} ${y}`}>
          <rect x={from - 20} y={y - 36} width={to - from + 40} height="7" fill={PAINT} />
          <text x={headingX ?? (from + to) / 2} y={y - 41} className="heading">
            {heading}
          </text>
        </g>
      ))}
      {at.STATUS_LAMPS.map(({ lamp, caption, x, y }) => (
        <text key={lamp} x={x} y={y - 15} className="caption">
          {caption}
        </text>
      ))}
      <LampBand title="REGISTER" y={at.LAMP_ROW.middle} />
      <LampBand title="MEMORY BUFFER" y={at.LAMP_ROW.bottom} />
      {[...at.STATUS_LAMPS, ...rowLamps].map(({ x, y }) => (
        <circle key={`${x} ${y}`} cx={x} cy={y} r="10.5" fill="url(#cold-lamp)" />
      ))}
    </g>
  );
}

interface PlateProps {
  x: number;
  y: number;
  span?: number;
  height: number;
  light: boolean;
  text: string;
  className: string;
}

function Plate({ x, y, span = 1, height, light, text, className }: PlateProps) {
  const lines = span > 1 ? [text] : text.split(' ');
  const middle = x + ((span - 1) * PITCH) / 2;
  return (
    <g>
      <rect x={x - PITCH / 2 + 0.8} y={y} width={span * PITCH - 1.6} height={height} fill={light ? '#0a7db8' : DARK} />
      {lines.map((line, n) => (
        <text
          key={line}
          x={middle}
          y={y + height / 2 + 12.5 * (n - (lines.length - 1) / 2)}
          className={`plate ${className}`}
        >
          {line}
        </text>
      ))}
    </g>
  );
}

function WordLegend({ title, firstBit, y }: { title: string; firstBit: number; y: number }) {
  const bits = Array.from({ length: 18 - firstBit }, (_, n) => firstBit + n);
  return (
    <g>
      <Plate
        x={bitX(firstBit)}
        y={y}
        span={bits.length}
        height={16}
        light={firstBit === 0}
        text={title}
        className="title"
      />
      {bits.map((bit) => (
        <Plate
          key={bit}
          x={bitX(bit)}
          y={y + 17.5}
          height={20.5}
          light={at.isLightBit(bit)}
          text={String(bit).padStart(2, '0')}
          className="number"
        />
      ))}
    </g>
  );
}

function KeyLegend({ x, row, heading, firstIsLight, keys }: at.KeyGroup) {
  const y = at.LEGEND_ROW[row];
  return (
    <g>
      {heading && <Plate x={x} y={y} span={2} height={16} light={false} text={heading} className="title" />}
      {keys.map((key, n) => (
        <Plate
          key={key}
          x={x + n * PITCH}
          y={heading ? y + 17.5 : y}
          height={heading ? 20.5 : 38}
          light={firstIsLight === (n % 2 === 0)}
          text={at.keyName(key).replace(`${heading} `, '')}
          className="name"
        />
      ))}
    </g>
  );
}

function Slot({ x, y, count }: { x: number; y: number; count: number }) {
  const [left, width] = [x - PITCH / 2 - 3, count * PITCH + 6];
  return (
    <g>
      <rect x={left - 1} y={y + 4} width={width + 2} height={at.ROCKER_HEIGHT - 1} rx="3" fill="#e9e6dc" />
      <rect x={left} y={y + 3} width={width} height={at.ROCKER_HEIGHT - 2} rx="2" fill="url(#slot)" />
    </g>
  );
}

export const Face = memo(function Face() {
  return (
    <svg className="face" viewBox={`0 0 ${at.WIDTH} ${at.HEIGHT}`} aria-hidden="true">
      <Paints />
      <path d="M22 0h1516q14 0 14 14v340l8 190q0 22-22 22H22q-22 0-22-22l8-190V14Q8 0 22 0z" fill="url(#bezel)" />
      <path d="M22 200h1516v162H22z" fill="url(#slope)" stroke="#6f6d66" />
      <path d="M22 362h1516l8 172q0 15-15 15H29q-15 0-15-15z" fill="url(#deck)" stroke="#7f7d75" />
      <path d="M23 362h1514" stroke="#e2dfd4" strokeWidth="2" />
      <Glass />
      {at.KEY_GROUPS.map((group) => (
        <g key={group.keys[0]}>
          <KeyLegend {...group} />
          <Slot x={group.x} y={at.SWITCH_ROW[group.row]} count={group.keys.length} />
        </g>
      ))}
      {at.MODES.map(([, name], n) => (
        <Plate
          key={name}
          x={at.MODES_X + n * PITCH}
          y={at.LEGEND_ROW.upper}
          height={38}
          light={n % 2 === 1}
          text={name}
          className="name"
        />
      ))}
      <WordLegend title="ADDRESS" firstBit={3} y={at.LEGEND_ROW.upper} />
      <WordLegend title="DATA" firstBit={0} y={at.LEGEND_ROW.lower} />
      <Slot x={at.MODES_X} y={at.SWITCH_ROW.upper} count={at.MODES.length} />
      <Slot x={bitX(3)} y={at.SWITCH_ROW.upper} count={15} />
      <Slot x={bitX(0)} y={at.SWITCH_ROW.lower} count={18} />
    </svg>
  );
});
