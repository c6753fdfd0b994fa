// The page: a console, a stage and a guide, in whichever arrangement the window and the task call for.
import { lazy, useLayoutEffect, type CSSProperties } from 'react';
import { explained, explainsChildren } from '../common/explained';
import { Later } from '../common/Later';
import { Notices } from '../common/Notices';
import { RiskQuestion } from '../common/RiskQuestion';
import { Console } from '../console/Console';
import { FileDrop } from '../files/FileDrop';
import { useMachine } from '../state/machine-store';
import { usePreferences } from '../state/preferences';
import { useStage } from '../state/stage-store';
import { isEmbedded, useView } from '../state/view-store';
import { Dialogs } from './Dialogs';
import { ExplanationLine } from './ExplanationLine';
import './layout.css';
import { PANES } from './panes';
import { Splitter } from './Splitter';
import { PaneBox, Stage } from './Stage';
import { Toolbar } from './Toolbar';
import { useArrangement, type Page } from './use-arrangement';
import { useCast, useCasting } from './use-cast';

// None of these is part of the first load.
const Lessons = lazy(() => import('../lessons/Lessons'));
const Course = lazy(() => import('../exercises/Course'));
const Library = lazy(() => import('../library/Library'));
const Workbench = lazy(() => import('../workbench/Workbench'));
const Companion = lazy(() => import('../companion/Companion'));
const Narration = lazy(() => import('../common/Narration'));

const PANELS = {
  lessons: <Lessons Course={Course} />,
  library: <Library />,
  workbench: <Workbench />,
  companion: <Companion />,
};

function SwitchesButton() {
  const wantsSwitches = useView((state) => state.wantsSwitches);
  return (
    <button
      className="quiet"
      aria-pressed={wantsSwitches}
      onClick={() => useView.setState({ wantsSwitches: !wantsSwitches })}
      {...explained('Switches', 'Shows the whole console, in place of the strip of lamps and keys.')}
    >
      Switches
    </button>
  );
}

function Regions({ layout, form, across, hasSide }: Page) {
  const panel = useView((state) => state.panel);
  const projecting = useView((state) => state.projecting);
  const inExercise = useView((state) => state.inExercise);
  const shown = useCast((state) => state.shown);
  const enlarged = useStage((state) => state.enlarged !== undefined);
  const inStep = useStage((state) => state.holdsTask) && panel === 'lessons';
  const keyboardShown = usePreferences((state) => state.keyboardShown);
  const square = hasSide ? PANES.find(({ name, isSquare }) => isSquare && shown.includes(name)) : undefined;
  const side = panel === 'workbench' ? 'editor' : panel ? 'guide' : square && 'screen';
  const switches = panel === 'workbench' && <SwitchesButton />;
  // The line of explanations has room to spare, where there is one.
  const hasLine = layout === 'desk' && !projecting;
  const onStage = shown.filter((name) => name !== square?.name);
  const needsFewLines = onStage.length === 1 && ['Teletype', 'Memory'].includes(onStage[0]) && !keyboardShown;
  // The style sheets could find most of these out by :has(), but would then look again whenever a lamp changed.
  return (
    <main
      data-layout={layout}
      data-form={form}
      data-side={side}
      data-panel={panel}
      data-in-step={inStep}
      data-few-lines={needsFewLines}
      data-across={across}
      data-exercise={inExercise}
      data-enlarged={enlarged}
      data-empty={onStage.length === 0}
    >
      {isEmbedded && <h1 className="visually-hidden">PDP-15 panel</h1>}
      <div className="console-place">
        <Console form={form} />
      </div>
      <div className="messages">
        <ExplanationLine />
        {hasLine && switches}
        <Later>{projecting && !panel && <Narration sentenceOnly />}</Later>
        <Notices />
      </div>
      {form === 'full' && <Splitter name="console" label="Height of the console" upright={false} />}
      {layout === 'beside' && <Splitter name="beside" label="Width of the console" upright />}
      <Later>{panel === 'workbench' && PANELS.workbench}</Later>
      <Stage shown={onStage}>{!hasLine && switches}</Stage>
      {layout === 'desk' && side && <Splitter name={side} label={`Width of the ${side}`} upright />}
      {layout !== 'desk' && side === 'guide' && onStage.length > 0 && (
        <Splitter name="stacked" label="Height of the guide" upright={false} />
      )}
      <Later>{panel !== 'workbench' && panel && PANELS[panel]}</Later>
      {square && <PaneBox pane={square} />}
    </main>
  );
}

export function App() {
  const ready = useMachine((state) => state.ready);
  const projecting = useView((state) => state.projecting);
  const splits = usePreferences((state) => state.splits);
  const page = useArrangement();
  const { pixelsPerEm, scale } = page;
  const isSlim = page.layout === 'column' && !page.across;
  useLayoutEffect(() => useView.setState({ isSlim }), [isSlim]);
  useCasting(page);
  useLayoutEffect(() => void (document.documentElement.style.fontSize = `${pixelsPerEm}px`), [pixelsPerEm]);

  const remembered = Object.entries(isEmbedded ? {} : splits).map(([name, share]) => [`--split-${name}`, share]);
  const style = { ...Object.fromEntries(remembered), '--scale': scale } as CSSProperties;
  const className = ['app', page.layout, projecting && 'projecting', isEmbedded && 'embedded']
    .filter(Boolean)
    .join(' ');
  return (
    <div className={className} style={style} data-ready={ready} {...explainsChildren}>
      {!isEmbedded && <Toolbar />}
      <Regions {...page} />
      {!isEmbedded && <Dialogs />}
      <RiskQuestion />
      {!isEmbedded && <FileDrop />}
    </div>
  );
}
