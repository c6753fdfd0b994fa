import { PunchCard } from './PunchCard';
import { ReaderCard } from './ReaderCard';
import './tape.css';

export function TapeStation() {
  return (
    <div className="tape-station">
      <ReaderCard />
      <PunchCard />
    </div>
  );
}
