import { useMemo } from 'react';
import { listing } from '../../../assembler/listing';
import { downloadText } from '../../actions/download';
import { useAssembled } from '../assembly';
import { PaneFrame } from './PaneFrame';

export default function ListingPane() {
  const { source, assembly } = useAssembled();
  const listed = useMemo(() => listing(source.text, assembly), [source, assembly]);
  return (
    <PaneFrame bar={<button onClick={() => downloadText('listing.txt', listed)}>Save the listing</button>}>
      <div className="listing scrolling" role="group" aria-label="The listing" tabIndex={0}>
        <pre>{listed}</pre>
      </div>
    </PaneFrame>
  );
}
