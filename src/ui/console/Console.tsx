import { memo } from 'react';
import './console.css';
import { Face } from './Face';
import { Keys } from './Keys';
import { MemoryBufferLamps, RegisterLamps, StatusLamps } from './Lamps';
import { HEIGHT, KEY_GROUPS, WIDTH } from './layout';
import { PowerKnob } from './PowerKnob';
import { RegisterKnob } from './RegisterKnob';
import { ModeRockers, WordRockers } from './Rockers';

export const Console = memo(function Console() {
  const keysIn = (row: string) =>
    KEY_GROUPS.filter((group) => group.row === row).map((group) => <Keys key={group.keys[0]} {...group} />);
  return (
    <div className="console-frame">
      <section className="console" aria-label="Console" style={{ aspectRatio: `${WIDTH} / ${HEIGHT}` }}>
        <Face />
        <StatusLamps />
        <RegisterLamps />
        <MemoryBufferLamps />
        {keysIn('upper')}
        <ModeRockers />
        <WordRockers word="address" />
        {keysIn('lower')}
        <WordRockers word="data" />
        <PowerKnob />
        <RegisterKnob />
      </section>
    </div>
  );
});
